export default {
    converts: {
        "a chain that starts with a temporary": {
            cpp: `struct Query {
                    std::string sql;
                    Query& add(const std::string& part) { sql += part; return *this; }
                    void clear() { sql.clear(); }
                };
                void run() { std::cout << Query().add("a").add("b").sql; }`,
            has: ["add: (move this, part: std::string) -> std::add_lvalue_reference_t<Query>"],
            lacks: ["clear: (move this)"],
            guards: ["temporary-overload"],
            prints: "ab",
        },
        "the non-const overload still wins": {
            cpp: `struct Cursor { char mode() { return 'w'; } char mode() const { return 'r'; } };
                struct Holder { Cursor cursor; };
                template <class T> char mode_of(T&& t) noexcept { return std::forward<T>(t).mode(); }
                void run() { std::cout << Holder().cursor.mode() << mode_of(Cursor()); }`,
            keeps: ["mode_of"],
            guards: ["temporary-overload"],
            prints: "ww",
        },
        "a non-const operator on a result": {
            cpp: `struct Sum { int n; Sum operator+(const Sum& other) { return {n + other.n}; } };
                void run() { Sum a{1}; std::cout << (a + a + a).n; }`,
            has: ["operator+: (move this"],
            guards: true,
            prints: "3",
        },
    },
    declines: {
        "a member template": {
            cpp: "struct Log { template <class T> void put(T) {} };\nvoid f() { Log().put(1); }",
            reason: "called-on-temporary",
        },
    },
};
