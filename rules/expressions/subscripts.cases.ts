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
        "an index that equals a size, but is in range or tested": {
            cpp: `
int added(std::vector<int>& v) { const auto n = v.size(); v.push_back(1); return v[n]; }
int padded(const std::vector<int>& v) {
    int sum = 0;
    for (std::size_t i = 0; i <= v.size(); ++i) { if (i != v.size()) sum += v[i]; }
    return sum;
}
int before(const std::vector<int>& v) {
    int sum = 0;
    for (std::size_t i = 1; i <= v.size(); ++i) sum += v[i - 1];
    return sum;
}`,
            has: ["return v[n];", "sum += v[i];", "sum += v[i - 1];"],
        },
    },
    declines: {
        "a loop that runs once too often": {
            cpp: `
int total(const std::vector<int>& v) {
    int sum = 0;
    for (std::size_t i = 0; i <= v.size(); ++i) sum += v[i];
    return sum;
}`,
            reason: "past-the-end",
        },
        "the neighbour of a clamped index": {
            cpp: `
int after(const std::vector<int>& v, std::size_t wanted) {
    const std::size_t at = std::min(wanted, v.size() - 1);
    return v[at + 1];
}`,
            reason: "past-the-end",
        },
    },
};
