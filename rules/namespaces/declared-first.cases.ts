export default {
    converts: {
        "a head that names only the library": {
            cpp: "template <class T, class Less = std::less<T>, std::size_t N = 4> struct Heap { T top; };",
            has: ["Less: type = std::less<T>"],
        },
    },
    declines: {
        "a C++ enum in the head": {
            cpp: "enum Mode { fast };\ntemplate <Mode M> struct Engine {};",
            reason: "template-head-names-cpp",
        },
        "a macro in the head": {
            cpp: "#define SIZE 4\ntemplate <int N = SIZE> struct Buffer {};",
            reason: "template-head-names-cpp",
        },
        "a type that would hide an outer one": {
            cpp: "struct Item { int a; };\nnamespace shop {\nint size() noexcept { return sizeof(Item); }\nstruct Item { char b; };\n}",
            reason: "type-hides-earlier-name",
        },
    },
};
