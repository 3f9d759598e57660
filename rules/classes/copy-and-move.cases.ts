export default {
    converts: {
        "all five defaulted is the rule of zero": {
            cpp: `struct Edge {
                    std::string name;
                    Edge(int, int) {}
                    Edge() = delete;
                    ~Edge() = default;
                    Edge(const Edge&) = default; // Cheap.
                    Edge(Edge&&) = default;
                    Edge& operator=(const Edge&) = default;
                    Edge& operator=(Edge&&) = default;
                };`,
            has: ["Edge: @cpp1_rule_of_zero type"],
            lacks: ["that"],
        },
        "deleted or undefined copies are a plain type": {
            cpp: `struct A { A() = default; A(const A&) = delete; A& operator=(const A&) = delete; };
                class B { B(const B&); void operator=(const B&); public: B() {} };
                void run() { A a; B b; std::cout << std::is_move_constructible_v<A> << std::is_copy_constructible_v<B>; }`,
            has: ["A: type", "B: type"],
            prints: "00",
        },
        "an empty virtual destructor keeps copies and adds no moves": {
            cpp: `struct Shape { std::string name = "long enough to be on the heap"; virtual ~Shape() = default; };
                void run() { Shape a; Shape b = std::move(a); std::cout << a.name.empty() << std::has_virtual_destructor_v<Shape>; }`,
            has: ["@cpp1_rule_of_zero @polymorphic_base type"],
            guards: true,
            prints: "01",
        },
        "a destructor with scalar members": {
            cpp: `struct Note { int id = 1; ~Note() { std::cout << id; } };
                void run() { Note a; Note b = a; b.id = 2; a = b; }`,
            has: ["Note: @copyable type"],
            guards: true,
            prints: "22",
        },
        "a destructor still sees a temporary's members": {
            cpp: `struct Trace { std::string name; Trace(const char* n, int) : name(n) {} ~Trace() { std::cout << name; } };
                void run() { std::vector<Trace> all; all.push_back(Trace("a", 0)); all[0] = Trace("b", 0); }`,
            has: ["name = std::add_lvalue_reference_t<const Trace>(that).name;"],
            guards: true,
            prints: "abb",
        },
        "members that cannot be copied or assigned": {
            cpp: `struct Owner { std::unique_ptr<int> item; ~Owner() { std::cout << 'o'; } };
                struct Fixed { const int id = 1; ~Fixed() { std::cout << 'f'; } };
                void run() { Owner o; Fixed a; Fixed b = a; std::cout << std::is_copy_assignable_v<Fixed>; }`,
            has: ["Owner: type", "Fixed: @copy_constructible type"],
            guards: true,
            prints: "0ffo",
        },
        "members that start with an underscore rule out metafunctions": {
            cpp: `class Cache { std::string _name = "long enough to be on the heap"; public: bool empty() const { return _name.empty(); } };
                class Owner { std::unique_ptr<int> _item; };
                void run() noexcept {
                    Cache a;
                    Cache b = a, c = std::move(b);
                    std::cout << a.empty() << b.empty() << std::is_move_assignable_v<Owner> << std::is_copy_constructible_v<Owner>;
                }`,
            has: [
                "Cache: type",
                "operator=: (out this, that) = { }",
                "operator=: (inout this, move that) = { }",
            ],
            keeps: ["run"],
            prints: "0110",
        },
        "a move that becomes noexcept, when allowed": {
            cpp: "struct M { M() {} M(const M&) {} M(M&&) {} };",
            loose: ["noexcept-move"],
        },
    },
    declines: {
        "an aggregate with a destructor": {
            cpp: "struct Tag { int id; ~Tag() { std::cout << id; } };\nvoid f() { Tag t{1}; }",
            reason: "must-stay-aggregate",
        },
        "a move that containers avoid": {
            cpp: "struct M { M() {} M(const M&) {} M(M&&) {} };",
            reason: "throwing-move",
        },
        "a copy constructor that would become the assignment": {
            cpp: "struct C { const int n; C(const C& o) : n(o.n + 1) {} };",
            reason: "special-members",
        },
    },
};
