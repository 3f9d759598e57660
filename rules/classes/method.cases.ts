export default {
    converts: {
        "const, non-const and static": {
            cpp: `struct Tally {
                    int n = 0;
                    void add(int k = 1) { n += k; }
                    int get() const { return n; }
                    static int limit() { return 9; }
                };
                void run() { Tally t; t.add(); t.add(2); std::cout << t.get() << Tally::limit(); }`,
            has: ["add: (inout this, k: int = 1)", "get: (this) -> int", "limit: () -> int"],
            prints: "39",
        },
        "an override that does not say so": {
            cpp: `struct Animal { virtual int legs() const = 0; virtual char sound() { return '-'; } };
                struct Dog : Animal { int legs() const { return 4; } char sound() final { return 'w'; } };
                void run() { Dog dog; Animal& a = dog; std::cout << a.legs() << a.sound(); }`,
            has: [
                "legs: (virtual this) -> int;",
                "legs: (override this)",
                "sound: (final inout this)",
            ],
            guards: true,
            prints: "4w",
        },
        "a class that stays C++ overrides a converted one": {
            cpp: `struct Sink { virtual int put(const int& n, std::string s) { return 0; } };
                struct Counter : Sink { mutable int k = 1; int put(const int& n, std::string s) { return n + k; } };
                void run() { Counter c; Sink* s = &c; std::cout << s->put(2, ""); }`,
            keeps: ["Counter"],
            guards: true,
            prints: "3",
        },
        "ref-qualified overloads": {
            cpp: `struct Box { char how() & { return 'l'; } char how() && { return 'r'; } };
                void run() { Box box; std::cout << box.how() << Box().how(); }`,
            has: ["how: (inout this)", "how: (move this)"],
            guards: true,
            prints: "lr",
        },
    },
    declines: {
        "a deleted overload": {
            cpp: "struct Sink { void put(int) {} void put(double) = delete; };",
            reason: "deleted-member",
        },
        "a virtual and a plain overload with equal parameters": {
            cpp: "struct Node { virtual int at() const { return 1; } int at() { return 2; } };",
            reason: "method-qualifier",
        },
        "a method that a C++ class befriends": {
            cpp: "struct Key { int open() { return 1; } };\nclass Lock { mutable int n; friend int Key::open(); };",
            reason: "method-qualifier",
        },
        "a method that a C++ class both uses and hides": {
            cpp: "struct A { int f(int) { return 1; } };\nstruct B : A { mutable int n; using A::f; int f(int) { return 2; } };",
            reason: "method-qualifier",
        },
        "a method that may override the library's": {
            cpp: "struct Null : std::streambuf { int overflow(int c) { return c; } };",
            reason: "unknown-override",
        },
        "a pure function with a body": {
            cpp: "struct Task { virtual void run() = 0; };\nvoid Task::run() {}",
            reason: "pure-virtual-body",
        },
    },
};
