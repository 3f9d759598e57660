export default {
    converts: {
        "a struct stays a trivial aggregate": {
            cpp: `struct Options { int width; int height = 24; };
                struct Id { int value; };
                const char* kind(Id) { return "id"; }
                const char* kind(...) { return "other"; }
                void run() {
                    Options a{80};
                    Options b = a;
                    std::cout << b.height << kind(7) << std::is_aggregate_v<Options> << std::is_trivial_v<Id>;
                }`,
            has: [
                "Options: @cpp1_rule_of_zero type = { public width: int; public height: int = 24; }",
            ],
            keeps: ["kind"],
            prints: "24other11",
        },
        "access is written only where it differs from Cpp2's": {
            cpp: `class Safe {
                    int code = 7;
                    int scrambled() const { return code * 3; }
                protected:
                    int tries = 0;
                public:
                    int hint() const { return scrambled(); }
                };`,
            has: ["{ code: int = 7;", "private scrambled:", "protected tries:", "; hint: (this)"],
        },
        "nested types": {
            cpp: `class List {
                    struct Link;
                    struct Link { int value; Link* next; };
                    Link first{4, nullptr};
                public:
                    using Value = int;
                    Value front() const { return first.value; }
                };
                void run() { List list; List::Value v = list.front(); std::cout << v; }`,
            has: ["private Link: @cpp1_rule_of_zero type", "Value: type == int;"],
            guards: true,
            prints: "4",
        },
        "a final class template": {
            cpp: `template <typename T, int N = 2>
                struct Scaled final { T value; T get() const { return value * N; } };
                void run() { Scaled<int> s{4}; std::cout << s.get() << std::is_final_v<Scaled<int>>; }`,
            has: ["Scaled: @cpp1_rule_of_zero <T, N: int = 2> final type"],
            prints: "81",
        },
        "an attribute stays on a declaration": {
            cpp: "struct [[nodiscard]] Receipt { int total; };",
            has: ["class [[nodiscard]] Receipt;"],
            guards: ["exported-class"],
        },
        "a using-declaration keeps its access": {
            cpp: `struct Base { int feed(int n) const { return n; } };
                class Dog : public Base {
                    int age = 1;
                public:
                    using Base::feed;
                    int feed(const char*) const { return age; }
                };
                void run() { Dog dog; std::cout << dog.feed(5) << dog.feed("x"); }`,
            has: ["return age; } using Base::feed;"],
            prints: "51",
        },
    },
    declines: {
        "a union": { cpp: "union Bits { int i; float f; };", reason: "union" },
        "an anonymous union member": {
            cpp: "struct V { union { int i; float f; }; };",
            reason: "union",
        },
        "an alignment": { cpp: "struct alignas(16) Wide { int x; };", reason: "class-attribute" },
        "a nested class defined outside": {
            cpp: "struct Outer { struct Impl; Impl* impl; };\nstruct Outer::Impl { int x; };",
            reason: "class-form",
        },
        "a member under #if": {
            cpp: "struct Config {\n#ifdef VERBOSE\n    int level;\n#endif\n};",
            reason: "member-kind",
        },
        "a public using with no public member": {
            cpp: "class B { protected: int x = 0; };\nstruct D : B { using B::x; };",
            reason: "using-access",
        },
    },
};
