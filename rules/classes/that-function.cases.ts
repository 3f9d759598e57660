export default {
    converts: {
        "the rule of three, with a self-assignment test": {
            cpp: `class Cell {
                    int* value;
                public:
                    Cell(int a, int b) : value(new int(a + b)) {}
                    Cell(const Cell& other) : value(new int(*other.value)) { std::cout << "copy "; }
                    Cell& operator=(const Cell& other) {
                        if (this == &other) return *this;
                        *value = *other.value;
                        std::cout << "assign ";
                        return *this;
                    }
                    ~Cell() { std::cout << *value << ' '; delete value; }
                };
                void run() noexcept { Cell a(1, 0); Cell b = std::move(a); b = b; b = Cell(1, 1); }`,
            has: ["(other := that)", "if this& != other& {"],
            keeps: ["run"],
            guards: true,
            prints: "copy assign 2 2 1 ",
        },
        "members that a copy constructor leaves out are not copied": {
            cpp: `struct Sheet {
                    std::string text;
                    int views = 0;
                    Sheet() {}
                    Sheet(const Sheet& other) : text(other.text) {}
                    Sheet& operator=(const Sheet&) = default;
                };
                void run() noexcept {
                    Sheet a; a.text = "t"; a.views = 4;
                    Sheet b = std::move(a);
                    std::cout << b.views << a.text;
                    b = std::move(a);
                    std::cout << b.views << a.text;
                }`,
            has: ["views = _;"],
            keeps: ["run"],
            guards: true,
            prints: "0t4t",
        },
        "all five, each printing": {
            cpp: `struct Trace {
                    std::string name;
                    Trace(const char* n, int) : name(n) {}
                    Trace(const Trace& o) : name(o.name + "c") { std::cout << "C" << o.name << ' '; }
                    Trace(Trace&& o) noexcept : name(std::move(o.name)) { o.name = "gone"; std::cout << "M "; }
                    Trace& operator=(const Trace& o) { name = o.name; std::cout << "c= "; return *this; }
                    Trace& operator=(Trace&& o) noexcept { name = o.name; o.name = "left"; std::cout << "m= "; return *this; }
                    ~Trace() { std::cout << '~' << name << ' '; }
                };
                void run() noexcept { Trace a("a", 0); Trace b = a; Trace c = std::move(a); a = b; b = std::move(c); }`,
            keeps: ["run"],
            guards: true,
            prints: "Ca M c= m= ~left ~a ~ac ",
        },
        "a move-only handle": {
            cpp: `struct Handle {
                    int fd = 3;
                    Handle() {}
                    Handle(Handle&& o) noexcept : fd(std::exchange(o.fd, -1)) {}
                    ~Handle() { std::cout << fd; }
                };
                void run() noexcept { Handle a; Handle b = std::move(a); std::cout << std::is_copy_constructible_v<Handle>; }`,
            keeps: ["run"],
            guards: true,
            prints: "03-1",
        },
    },
    declines: {
        "copy and swap": {
            cpp: "struct V { int n; V() {} V(const V& o) : n(o.n) {} V& operator=(V o) { std::swap(n, o.n); return *this; } };",
            reason: "copy-function-form",
        },
        "a copy that throws, and would also be the noexcept move": {
            cpp: "struct Bomb { Bomb() {} Bomb(const Bomb&) { throw 1; } };",
            reason: "copy-function-form",
        },
    },
};
