export default {
    converts: {
        "a deduced void that a C++ prototype also declares": {
            cpp: `
template <typename T> static auto show(T value) { std::cout << value; }
void run() { show(1); }`,
            has: ["-> _ = {"],
            guards: true,
            prints: "1",
        },
        references: {
            cpp: `
const int& larger(const int& a, const int& b) { return a < b ? b : a; }
int& front(std::vector<int>& v) {
    int* p = v.data();
    return *p;
}
auto half(int n) { return n / 2.0; }
void run() {
    std::vector<int> v = {1, 2};
    front(v) = 0;
    const int* found = &larger(v[0], v[1]);
    std::cout << (found == &v.back()) << half(3);
}`,
            has: ["-> forward const int", "-> _"],
            guards: ["reference-return"],
            prints: "11.5",
        },
    },
};
