export default {
    converts: {
        "pointers to data, static and virtual members, and std::bind": {
            cpp: `struct Bell {
                    int rings = 0;
                    virtual void ring() { ++rings; }
                    void twice() { rings += 2; }
                    static int none() { return 0; }
                };
                void run() noexcept {
                    Bell bell;
                    void (Bell::*action)() = &Bell::ring;
                    (bell.*action)();
                    std::bind(&Bell::twice, &bell)();
                    int (*none)() = &Bell::none;
                    std::cout << bell.*(&Bell::rings) + none();
                }`,
            keeps: ["run"],
            prints: "3",
        },
    },
    declines: {
        "a registration by member pointer": {
            cpp: `struct Bell { void ring() {} };
                template <class C, class R> void method(const char*, R (C::*)()) {}
                void describe() { method("ring", &Bell::ring); }`,
            reason: "method-pointer",
        },
        "a template argument, as EnTT takes it": {
            cpp: "struct Bell { void ring() {} };\ntemplate <auto F> void func() {}\nvoid describe() { func<&Bell::ring>(); }",
            reason: "method-pointer",
        },
        "a registration block, as RTTR writes it": {
            cpp: `#define REGISTRATION static void describe()
                template <class F> void method(F) {}
                struct Bell { void ring() {} };
                REGISTRATION { method(&Bell::ring); }`,
            reason: "method-pointer",
        },
        "an address inside a macro": {
            cpp: "struct Bell { void ring() {} };\n#define RING &Bell::ring\nvoid (Bell::*action)() = RING;",
            reason: "method-pointer",
        },
    },
};
