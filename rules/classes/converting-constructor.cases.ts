const CAPACITY = "struct Capacity { int slots; explicit Capacity(int n) : slots(n) {} };";

export default {
    converts: {
        "explicit, where nothing could convert": {
            cpp: `${CAPACITY}
                int slots_of(const Capacity& c) { return c.slots; }
                void run() { std::cout << slots_of(Capacity(4)); }`,
            has: ["operator=: (out this, n: int)"],
            prints: "4",
        },
        "explicit that matters, when allowed": {
            cpp: `${CAPACITY}\nbool converts() { return std::is_convertible_v<int, Capacity>; }`,
            loose: ["drop-explicit"],
        },
        "a parameter named like its member": {
            cpp: `struct Volume { int level; Volume(int level) : level(level) {} };
                void run() { Volume v = 3; v = 11; std::cout << v.level; }`,
            has: ["(implicit out this, level_: int) = { level = level_; }"],
            guards: true,
            prints: "11",
        },
        "an assignment still makes a temporary": {
            cpp: `struct Ticket { int n; Ticket(int k) : n(k) { std::cout << 'c'; } ~Ticket() { std::cout << 'd'; } };
                void run() { Ticket t = 1; t = 2; std::cout << t.n; }`,
            has: ["_: std::monostate = ()"],
            guards: true,
            prints: "ccd2d",
        },
        "an assignment inside a template or the library": {
            cpp: `struct A { int n; A(int k) : n(k) {} ~A() { std::cout << 'a'; } };
                template <class T> void reset(T& t) noexcept { t = 0; }
                void run() noexcept { A a[1] = {1}; reset(a[0]); std::fill(a, a + 1, 2); }`,
            keeps: ["reset", "run"],
            guards: ["no-generated-assignment"],
            prints: "aaa",
        },
        "assigning braces still default-constructs": {
            cpp: `struct Level { int n; Level() : n(5) {} explicit Level(int k) : n(k) {} };
                void run() noexcept { Level l(1); l = {}; std::cout << l.n; }`,
            keeps: ["run"],
            guards: ["no-generated-assignment"],
            prints: "5",
        },
        "a const member, a default argument and a unique_ptr": {
            cpp: `struct Account { const int number; Account(int n) : number(n) {} };
                struct Plan { int depth; Plan(int d = 2) : depth(d) {} };
                struct Owner { std::unique_ptr<int> item; explicit Owner(int* p) : item(p) {} };
                void run() { std::cout << Account(1).number << Plan().depth << !Owner(nullptr).item; }`,
            guards: true,
            prints: "121",
        },
    },
    declines: {
        "a trait that would change": {
            cpp: `${CAPACITY}\nbool converts() { return std::is_convertible_v<int, Capacity>; }`,
            reason: "explicit-constructor",
        },
        "an overload that would start to win": {
            cpp: `${CAPACITY}\nint kind(Capacity) { return 1; }\nint kind(...) { return 2; }`,
            reason: "explicit-constructor",
        },
        "a count in braces, which would become an element": {
            cpp: "struct Cell { int n; Cell() {} explicit Cell(int k) : n(k) {} };\nint f() { std::vector<Cell> row{3}; return row.size(); }",
            reason: "explicit-constructor",
        },
        "a lone pack": {
            cpp: "struct Sum { int n; template <class... Ts> Sum(Ts... all) : n((all + ...)) {} };",
            reason: "pack-constructor",
        },
        "a sibling that now takes the conversions": {
            cpp: "struct Size { int n; explicit Size(int) : n(1) {} Size(double) : n(2) {} };",
            reason: "explicit-constructor",
        },
    },
};
