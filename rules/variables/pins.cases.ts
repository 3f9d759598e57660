export default {
    converts: {
        "no pin where nobody can tell": {
            cpp: `
std::size_t measure(std::string s) { return s.size(); }
void run() {
    int n = 2;
    std::string word = "word";
    std::vector<int> v = {3, 1};
    std::sort(v.begin(), v.end());
    std::cout << n << measure(word) << v[0];
}`,
            prints: "241",
        },
        "an alias sees the value": {
            cpp: `
void sink(std::string) {}
void run() {
    std::string title = "a title that is too long to be stored inline";
    const std::string* alias = &title;
    sink(title);
    std::cout << alias->size();
}`,
            has: ["_ = title;"],
            guards: ["pin"],
            prints: "44",
        },
        "twice in one call, in a handler, and static": {
            cpp: `
std::size_t both(std::string a, std::string b) { return a.size() + b.size(); }
void fail(std::string) { throw 1; }
std::size_t cached() {
    static std::string text = "a text that is too long to be stored inline";
    return both(text, "");
}
void run() {
    std::string s = "twenty characters...";
    std::cout << both(s, s) << cached() << cached();
    std::string t = "twenty characters...";
    try { fail(t); } catch (int) { std::cout << t.size(); }
}`,
            guards: ["pin", "pin", "pin"],
            prints: "40434320",
        },
        "lifetimes, references and overloads": {
            cpp: `
void drop(std::shared_ptr<int>) {}
void grow(int& n) { ++n; }
void pick(const std::string&) { std::cout << "lvalue"; }
void pick(std::string&&) { std::cout << "rvalue"; }
void run() {
    auto owner = std::make_shared<int>(1);
    std::weak_ptr<int> watch = owner;
    drop(owner);
    int n = 0;
    grow(n);
    std::string s;
    pick(s);
    std::cout << watch.expired();
}`,
            guards: ["pin", "pin", "pin"],
            prints: "lvalue0",
        },
        "a returned parameter is still moved": {
            cpp: `
std::unique_ptr<int> bump(std::unique_ptr<int> p) {
    *p += 1;
    return p;
}
void run() { std::cout << *bump(std::make_unique<int>(1)); }`,
            has: ["return p;"],
            prints: "2",
        },
        "a forwarding parameter in the last return": {
            cpp: `
template <typename F> auto call(F&& f) { return f(1); }
struct Same { int operator()(int n) & noexcept { return n; } };
void run() { std::cout << call(Same()); }`,
            keeps: ["Same"],
            has: ["_ = f;"],
            guards: ["pin"],
            prints: "1",
        },
        "a template that only plain values instantiate": {
            cpp: `
template <typename T> T twice(T first, T second) { T sum = first + second; return sum + sum; }
void run() { std::cout << twice(1, 2) << twice(std::string("a"), std::string("b")); }`,
            lacks: ["_ =", "&*"],
            prints: "6abab",
        },
        "a member of a template that is named like a local": {
            cpp: `
int least(int n) {
    int min = n;
    if (min > 0) return min;
    return std::numeric_limits<char>::min() < 1;
}
void run() { int max = least(2); std::cout << max << (std::numeric_limits<int>::max() > 0); }`,
            has: ["_ = min;"],
            guards: true,
            prints: "21",
        },
        "a generic lambda that only plain values reach": {
            cpp: `
void run() { auto add = [](auto a, auto b) { return a + b; }; std::cout << add(1, 2); }`,
            has: ["= a + b"],
            prints: "3",
        },
        "a template beside a class whose moves show": {
            cpp: `
struct Loud {
    Loud() noexcept {}
    Loud(const Loud&) noexcept { std::cout << "copy"; }
    Loud(Loud&&) noexcept { std::cout << "move"; }
};
template <typename T> void store(std::vector<T>& into, T value) { into.push_back(value); }
void run() { std::vector<Loud> all; store(all, Loud()); std::cout << all.size(); }`,
            keeps: ["Loud"],
            has: ["_ = value;"],
            guards: true,
            prints: "copy1",
        },
        "a template whose argument may be a reference": {
            cpp: `
template <typename T> std::size_t length(T text) { std::string own = text; return own.size(); }
void run() { std::string word = "word"; std::cout << length<std::string&>(word) << word; }`,
            has: ["_ = text;"],
            guards: true,
            prints: "4word",
        },
        "a template beside an operator that needs lvalues": {
            cpp: `
struct Count { int n; };
int operator+(Count& a, Count& b) noexcept { return a.n + b.n; }
template <typename T> int add(T a, T b) { return a + b; }
void run() { std::cout << add(Count{1}, Count{2}); }`,
            keeps: ["operator+"],
            has: ["a&* + b&*"],
            guards: true,
            prints: "3",
        },
        "a template beside a library that is not indexed": {
            cpp: `
#include <QString>
template <typename T> void store(std::vector<T>& into, T value) { into.push_back(value); }`,
            has: ["_ = value;"],
            guards: ["pin"],
        },
    },
};
