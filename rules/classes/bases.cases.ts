export default {
    converts: {
        "several bases keep their order, before the data": {
            cpp: `struct A { A() { std::cout << 'a'; } };
                struct B { B() { std::cout << 'b'; } };
                struct C : B, A { A inner; C() { std::cout << 'c'; } };
                void run() { C c; }`,
            has: ["this: B; this: A; public inner: A;"],
            prints: "baac",
        },
        "inherited constructors": {
            cpp: `struct Failure : std::runtime_error { using std::runtime_error::runtime_error; };
                void run() { Failure f("late"); std::cout << f.what(); }`,
            has: ["using std::runtime_error::runtime_error;"],
            guards: true,
            prints: "late",
        },
    },
    declines: {
        "a private base": { cpp: "struct A {};\nclass B : A {};", reason: "base-kind" },
        "a virtual base": { cpp: "struct A {};\nstruct B : virtual A {};", reason: "base-kind" },
        "a constructor below a virtual base": {
            cpp: "struct A { A(int = 0) {} };\nstruct B : virtual A {};\nstruct C : B { C() : A(1) {} };",
            reason: "inherited-virtual-base",
        },
        "a method that hides one from using": {
            cpp: `struct A { mutable int n; int f(int) { return 1; } int f(char*) { return 2; } };
                struct B : A { int f(int) { return 3; } using A::f; };`,
            reason: "using-hidden-overload",
        },
    },
};
