export default {
    converts: {
        moves: {
            cpp: `
std::string pass(std::string s) { return std::move(s); }
void run() {
    std::string a = "a long string that is not stored inline";
    std::string b;
    b = std::move(a);
    std::vector<std::string> all;
    all.push_back(std::move(b));
    std::cout << a.size() << b.size() << pass("x");
}`,
            has: ["b = (move a);", "push_back(move b)"],
            prints: "00x",
        },
        forwarding: {
            cpp: `
void show(const std::string&) { std::cout << "copy "; }
void show(std::string&&) { std::cout << "move "; }
template <typename T> void relay(T&& value) { show(std::forward<T>(value)); }
template <typename T> void keep(T&& value) { show(value); }
void run() {
    relay(std::string("x"));
    keep(std::string("x"));
}`,
            has: ["show(forward value)"],
            guards: ["pin"],
            prints: "move copy ",
        },
        "a forward after return": {
            cpp: `
template <typename T> std::string take(T&& text) { return std::forward<T>(text); }
void run() {
    std::string kept = "kept";
    std::cout << take(kept) << kept;
}`,
            guards: true,
            prints: "keptkept",
        },
    },
    declines: {
        "a forward of something else": {
            cpp: `
template <typename T> T make(T& x) { return std::forward<T>(x); }`,
            reason: "forward-of-other",
        },
    },
};
