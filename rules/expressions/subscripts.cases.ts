export default {
    converts: {
        "a proven index keeps the check": {
            cpp: `
int spaces(const std::string& s) {
    int n = 0;
    for (std::size_t i = 0; i < s.size(); ++i) n += s[i] == ' ';
    return n + s[s.size() - 1];
}`,
            lacks: ["unchecked"],
        },
        "the terminator of a string, and the end of an array": {
            cpp: `
void run() {
    std::string s = "ab";
    int a[2] = {1, 2};
    int* end = &a[2];
    std::cout << int(s[s.size()]) << (end - a);
}`,
            has: ["unchecked_subscript(s, s..size())", "unchecked_subscript(a, 2)&"],
            guards: true,
            prints: "02",
        },
        "the container comes before the index": {
            cpp: `
std::vector<int>& table(std::vector<int>& v) { std::cout << "table "; return v; }
int slot() { std::cout << "slot "; return 0; }
void run() {
    std::vector<int> v = {7};
    std::cout << table(v)[slot()];
}`,
            has: ["..operator[](slot())"],
            guards: true,
            prints: "table slot 7",
        },
        "a read that only a faulty program gets wrong stays checked": {
            cpp: `
int last(const std::vector<int>& keys, const std::vector<int>& sums) {
    const auto n = keys.size();
    return sums[n] - sums[n - 1];
}`,
            has: ["sums[n] - sums[n - 1]"],
        },
    },
};
