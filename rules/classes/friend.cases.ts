const VAULT = `class Vault { int gold = 3; friend struct Auditor; };
    struct Auditor { int count(const Vault& v) const { return v.gold; } };`;

export default {
    converts: {
        "operators defined inside and after the class": {
            cpp: `class Money {
                    int cents = 5;
                    friend bool operator==(const Money& a, const Money& b) { return a.cents == b.cents; }
                    friend int operator+(const Money& a, int n) { return a.cents + n; }
                    friend std::ostream& operator<<(std::ostream& out, const Money& m);
                };
                // Shows the cents.
                std::ostream& operator<<(std::ostream& out, const Money& m) { return out << m.cents; }
                void run() { Money m; std::cout << m << (m == m) << m + 1; }`,
            has: [
                "operator==: (this, b: Money) -> bool",
                "operator<<: (inout out: std::ostream, m: Money)",
            ],
            lacks: ["friend"],
            guards: true,
            prints: "516",
        },
        "a friend that needs no access": {
            cpp: "struct Open { int x; friend struct Peer; };\nstruct Peer { int y; };",
            lacks: ["friend"],
        },
        "only what friends use becomes public, when allowed": {
            cpp: `${VAULT.replace("gold = 3;", "gold = 3; int pin = 0;")}
                void run() { std::cout << Auditor().count(Vault()); }`,
            loose: ["public-for-friends"],
            has: ["{ public gold: int = 3; pin: int = 0; }"],
            prints: "3",
        },
    },
    declines: {
        "a friend class": { cpp: VAULT, reason: "friend" },
        "the other instances of a template": {
            cpp: `
template <class T> class Box {
    T item{};
    template <class> friend class Box;
public:
    template <class U> void fill(const Box<U>& other) { item = other.item; }
};`,
            reason: "friend",
        },
        "a comparison whose left side may convert": {
            cpp: "struct N { int v; N(int n) : v(n) {} friend bool operator<(const N& a, const N& b) { return a.v < b.v; } };",
            reason: "friend-function",
        },
        "an operator of a template, which cppfront defines wrongly": {
            cpp: "template <class T> struct B { T v; friend T operator+(const B& a, int) { return a.v; } };",
            reason: "friend-function",
        },
    },
};
