/** Why the engine, rather than a rule, leaves code as C++. */
import type { Reason } from "../../rules/api.js";

const reason = (id: string, message: string, next: string): Reason => ({ id, message, next });

export const REASONS = {
    underIf: reason(
        "under-if",
        "It stands under #if, and cppfront would emit its body unconditionally.",
        "Move the condition into the build, or leave this part as C++.",
    ),
    linkage: reason(
        "extern-c-block",
        'Cpp2 has no extern "C".',
        'Keep only a prototype inside extern "C" and define the function after it.',
    ),
    namespaceForm: reason(
        "namespace-form",
        "Cpp2 cannot reopen an inline namespace, or one with attributes.",
        "Move the code into an ordinary namespace.",
    ),
    unreadable: reason(
        "unreadable-declaration",
        "This is a macro's own syntax, or C++ that has no counterpart in Cpp2.",
        "Move its logic into ordinary functions, which can convert.",
    ),
    declarationOnly: reason(
        "declaration-only",
        "Cpp2 cannot declare something without defining it.",
        "Nothing: the definition can convert while this line stays.",
    ),
    noSyntax: reason(
        "cpp-only-line",
        "Cpp2 has no such line at this scope.",
        "Nothing: Cpp2 code works beside it.",
    ),
    ownerStays: reason(
        "class-stays",
        "It defines a member of a class that stays C++.",
        "Migrate the class's header with this file, or pass --bridge to move method bodies alone.",
    ),
    scattered: reason(
        "members-scattered",
        "Its members are defined under #if, or in files that cannot merge with this one.",
        "Gather the definitions in one source file, or pass --bridge.",
    ),
    partnerNotNamed: reason(
        "source-not-named",
        "Its members are defined in a file that is not part of this migration.",
        "Name the header and its source file together.",
    ),
    sharedWithC: reason(
        "shared-with-c",
        "C code includes this header too.",
        "Move the C++ part into a header of its own.",
    ),
    fragment: reason(
        "included-fragment",
        "This file is included inside other code, so it cannot start with Cpp2's runtime header.",
        "Include it at file scope, or leave it as C++.",
    ),
    nameTaken: reason(
        "name-taken",
        "The Cpp2 file that it would move to exists already, or is another file's.",
        "Rename one of the two files.",
    ),
    libraryMacro: reason(
        "library-macro",
        "The file configures the standard library by a macro, but Cpp2's runtime header comes first.",
        "Define the macro on the compiler's command line instead.",
    ),
    runtimeClash: reason(
        "runtime-clash",
        "The file clashes with the standard headers that Cpp2's runtime header includes.",
        "Rename what clashes, or put it in a namespace.",
    ),
    misread: reason(
        "misread-cpp",
        "cppfront would lose track of the braces, strings or comments in the C++ of this file.",
        "Balance braces within each #if branch and outside macros.",
    ),
    unrecognised: reason(
        "unrecognised-name",
        "cppfront would not take a declaration that starts with this name for Cpp2.",
        "Rename it, or its namespace, in ASCII.",
    ),
    initOrder: reason(
        "after-cpp2-global",
        "It is initialised before the Cpp2 globals above it, and as Cpp2 it would follow them.",
        "Move it above them.",
    ),
    comment: reason(
        "comment-placement",
        "One of its comments has no safe place in Cpp2.",
        "Move the comment onto a line of its own, with no backslash at its end.",
    ),
    shortBody: reason(
        "body-too-short",
        "A forwarding stub would be as long as the body itself.",
        "Nothing: it converts when its class does.",
    ),
    noGain: reason(
        "nothing-to-gain",
        "As much C++ would have to stay beside the Cpp2 as there is now.",
        "Nothing: Cpp2 code can use it as it is.",
    ),
    rejected: reason(
        "cpp2-rejected",
        "Its Cpp2 form was rejected, or would not work with stock cppfront.",
        "Convert it by hand, or report this with the declaration.",
    ),
    doesNotCompile: reason(
        "does-not-compile",
        "With it as Cpp2, the code no longer compiles.",
        "Convert it by hand, or report this with the declaration.",
    ),
    doesNotLink: reason(
        "does-not-link",
        "With it as Cpp2, a symbol is missing or defined twice.",
        "Declare it in one header that its users and its definition all include.",
    ),
    behavesDifferently: reason(
        "behaves-differently",
        "With it as Cpp2, the program prints something else or ends differently.",
        "Check it for undefined behaviour, or report this with the declaration.",
    ),
    testsFail: reason(
        "tests-fail",
        "With it as Cpp2, the project's tests fail.",
        "Convert it by hand, or report this with the declaration.",
    ),
    brokenBefore: reason(
        "broken-before",
        "The file did not compile as C++20 to begin with.",
        "Pass its compiler flags after --, or fix it first.",
    ),
    internalError: reason(
        "internal-error",
        "A migration rule failed on it.",
        "Report this with the declaration.",
    ),
    pinned: reason("pinned", "A `cpp2: keep` comment pins it.", "Remove the comment."),
    notSelected: reason(
        "not-selected",
        "It is outside the selection.",
        "Widen --only, --skip, --symbol or --lines.",
    ),
};

export const ENGINE_REASONS: readonly Reason[] = Object.values(REASONS);
