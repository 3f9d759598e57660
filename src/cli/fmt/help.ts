export const HELP = `Usage: cpp2fmt [options] [PATH...]

Formats Cpp2, C++ and files that mix them. A PATH is a file, a folder or a glob; '-' is standard
input. The result goes to standard output unless an option says otherwise.

What to do:
  -w, --write              rewrite the files
  -c, --check              list the files that would change
  -d, --diff               print what would change, as a patch

What to format:
  --stdin-filepath NAME    read standard input, with the language and settings of the file NAME
  --lines A:B              only these lines of one file; may be repeated
  --staged                 the files staged in git, as they are in its index
  --since REF              only the lines changed since a git commit or branch
  --no-ignore              also what .gitignore and .cpp2fmtignore leave out

Style (these outrank cpp2.json, then .clang-format, then .editorconfig):
  --line-width N           columns (default 100)
  --indent-width N         columns of one level of indentation (default 4)
  --use-tabs               indent with tabs; --no-use-tabs for spaces

Other:
  -j, --jobs N             threads to use for many files (default: all cores)
  -q, --quiet              print no summary
  -V, --version            print the version
  -h, --help               print this help

Exit status: 0 if all is well, 1 if --check or --diff found a change, 2 on an error.

Examples:
  Format a project:
    cpp2fmt --write .
  Fail a CI job if lines changed on this branch are not formatted:
    cpp2fmt --diff --since origin/main
  Format what is about to be committed:
    cpp2fmt --write --staged
  Format an editor's selection:
    cpp2fmt --stdin-filepath src/main.cpp2 --lines 10:25 < buffer
`;
