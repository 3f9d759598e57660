export default {
    converts: {
        kinds: {
            cpp: `
void kinds(int a, int b, const int& c, int& d, std::string e, const std::string& f, std::string&& g) {
    b += a;
    d = b + c + int(e.size() + f.size() + g.size());
}`,
            has: [
                "a: int, copy b: int, in_ref c: int, inout d: int, copy e: std::string, f: std::string, move g: std::string",
            ],
        },
        "a const reference to a scalar aliases": {
            cpp: `
void add(int& total, const int& step) { total += step; total += step; }
template <typename T> T first(const T* values, int skip = 0) { return *values + skip; }
void run() {
    int n = 1;
    add(n, n);
    std::cout << first(&n);
}`,
            has: ["copy values: *const T", "skip: int = 0"],
            prints: "4",
        },
        "arithmetic on a deduced pointer": {
            cpp: `
template <typename T> T second(T* p) { return p[1]; }
void run() {
    int pair[] = {3, 4};
    std::cout << second(pair);
}`,
            has: ["p: std::add_pointer_t<T> = p_ptr;"],
            guards: ["arithmetic-pointer"],
            prints: "4",
        },
        "an iterator may be a pointer": {
            cpp: `
int at(const std::array<int, 2>::iterator& it) { return *it; }`,
            has: ["in_ref it:"],
        },
    },
    declines: {
        "arithmetic on a deduced pointer": {
            cpp: `
template <typename T> void skip(T*& p) { ++p; }`,
            reason: "deduced-pointer-arithmetic",
        },
    },
};
