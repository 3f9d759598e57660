const declined = (cpp) => ({ cpp, reason: "null-as-number" });

export default {
    converts: {
        "as a pointer": {
            cpp: `
bool absent(const char* text) { return text == NULL; }
void run() { std::cout << absent(NULL); }`,
            has: ["text == nullptr", "absent(nullptr)"],
            prints: "1",
        },
        "as a number": {
            cpp: `
int same(int n) { return n; }
void run() { char end = NULL; std::cout << (end == NULL) << same(NULL) << (int)NULL; }`,
            lacks: ["nullptr"],
            guards: true,
            prints: "100",
        },
    },
    declines: {
        "its type": declined("bool is_int() { return std::is_same_v<decltype(NULL), int>; }"),
        "a deduced variable": declined("void show() { auto none = NULL; std::cout << none; }"),
        "a stream": declined("void show() { std::cout << NULL; }"),
        "an overload for numbers": declined(`
void take(long); void take(const std::string&);
void give() { take(NULL); }`),
        "a deduced parameter": declined(`
template <typename T> void take(T);
void give() { take(NULL); }`),
    },
};
