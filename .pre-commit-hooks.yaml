# pre-commit does not know .cpp2 and .h2, so files are chosen by name. cpp2fmt uses all cores itself.
- id: cpp2fmt
  name: cpp2fmt
  description: Format Cpp2 and C++ files.
  entry: cpp2fmt --write
  language: node
  files: &sources (?i)\.(cpp2|h2|cpp|cc|cxx|c\+\+|cp|h|hpp|hh|hxx|h\+\+|cppm|ixx|inl|ipp|tpp|tcc)$
  require_serial: true
- id: cpp2fmt-check
  name: cpp2fmt (check)
  description: Fail, and show the difference, if a Cpp2 or C++ file is not formatted.
  entry: cpp2fmt --diff
  language: node
  files: *sources
  require_serial: true
