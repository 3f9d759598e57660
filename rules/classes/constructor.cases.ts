const NOISY = `struct Noisy {
        mutable int id = 0;
        Noisy() { std::cout << "new "; }
        Noisy(const Noisy&) { std::cout << "copy "; }
        Noisy& operator=(const Noisy&) { std::cout << "assign "; return *this; }
    };`;

export default {
    converts: {
        "members start in their own order, whatever the list says": {
            cpp: `struct Grid {
                    int width;
                    std::vector<int> cells;
                    std::string name;
                    Grid(int w, int h) : cells(w * h, 7), width(w) {}
                };
                void run() { Grid g(2, 3); std::cout << g.cells.size() << g.width; }`,
            has: ["width = w; cells = std::vector<int>(w * h, 7); name = ();"],
            guards: true,
            prints: "62",
        },
        "leading assignments become the initialisers": {
            cpp: `struct Node {
                    int data;
                    Node* next;
                    Node(int data, int) {
                        next = nullptr; // The end.
                        this->data = data;
                    }
                };
                void run() { Node n(4, 0); std::cout << n.data << !n.next; }`,
            has: ["{ this.data = data; next = nullptr; // The end."],
            prints: "41",
        },
        "an assignment that can be seen stays one": {
            cpp: `${NOISY}
                struct Holder { Noisy item; Holder(const Noisy& n, int) { item = n; } };
                void run() { Noisy n; Holder h(n, 0); }`,
            has: ["item = (); item = n;"],
            keeps: ["Noisy"],
            guards: true,
            prints: "new new assign ",
        },
        "an assignment that reads a later member waits for it": {
            cpp: `struct Pair { int a; int b = 5; Pair() { a = b + 1; } };
                void run() { std::cout << Pair().a; }`,
            prints: "6",
        },
        "assignments with effects keep their order": {
            cpp: `int say(int n) { std::cout << n; return n; }
                struct Pair { int a, b; Pair() { b = say(1); a = say(2); } };
                void run() { Pair p; }`,
            prints: "12",
        },
        "a first statement that only looks like an initialiser": {
            cpp: `struct Row { std::vector<int> cells{1, 2}; Row() { cells[0] = 9; } };
                void run() { Row r; std::cout << r.cells[0] << r.cells[1]; }`,
            has: ["cells = _;"],
            guards: true,
            prints: "92",
        },
        "a defaulted constructor still zeroes, and converts from braces": {
            cpp: `struct Cell { int n; Cell() = default; Cell(int a, int b) : n(a + b) {} };
                Cell blank() { return {}; }
                void run() { std::cout << blank().n; }`,
            has: ["operator=: (implicit out this) = { n = (); }"],
            prints: "0",
        },
        "a lone defaulted constructor is implied": {
            cpp: "class Trie { int size = 0; public: Trie() = default; };",
            lacks: ["operator="],
        },
    },
    declines: {
        "a function try block": {
            cpp: "struct Risky { int n; Risky() try : n(1) {} catch (...) {} };",
            reason: "constructor-try-block",
        },
    },
};
