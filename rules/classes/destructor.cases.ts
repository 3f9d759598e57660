export default {
    converts: {
        "members are still there, and bases end last": {
            cpp: `void take(std::string s) { std::cout << s; }
                struct Base { virtual ~Base() { std::cout << "base"; } };
                struct File : Base { std::string name = "f"; ~File() { take(name); take(name); } };
                void run() { std::unique_ptr<Base> p = std::make_unique<File>(); }`,
            has: ["operator=: (virtual move this)", "operator=: (override move this)"],
            guards: true,
            prints: "ffbase",
        },
        "defaulted out of line": {
            cpp: "struct Door { int n = 0; ~Door(); };\nDoor::~Door() = default;",
            has: ["operator=: (move this) = { }"],
        },
    },
    declines: {
        "one that may throw": {
            cpp: "struct Strict { ~Strict() noexcept(false) { throw 1; } };",
            reason: "throwing-destructor",
        },
    },
};
