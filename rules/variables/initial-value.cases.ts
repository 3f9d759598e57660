export default {
    converts: {
        "parentheses keep their constructor": {
            cpp: `
void run() {
    std::vector<int> counted(3, 5), listed{3, 5}, sized(4);
    std::string line(2, '-');
    std::cout << counted.size() << listed.size() << sized.size() << line;
}`,
            has: ["counted := std::vector<int>(3, 5);", "listed: std::vector<int> = (3, 5);"],
            prints: "324--",
        },
        "narrowing is spelled out only where it happens": {
            cpp: `
void run() {
    int whole = 9.75;
    double exact = 3;
    long long wide = whole;
    unsigned wrapped = -1;
    std::cout << whole << exact << wide << wrapped + 1;
}`,
            has: ["whole := int(9.75);", "exact: double = 3;", "wide: longlong = whole;"],
            guards: ["explicit-narrowing", "explicit-narrowing"],
            prints: "9390",
        },
        "a value of unknown type, beside the mere word json": {
            cpp: `
#include <json/tokens.h>
int count() { auto tokens = read_tokens(); return tokens.count; }`,
            has: ["tokens := read_tokens();"],
            guards: true,
        },
    },
    declines: {
        "a value that may be nlohmann's json": {
            cpp: `
#include <nlohmann/json.hpp>
int count() { auto document = load(); return document.size(); }`,
            reason: "copy-would-nest",
        },
        "a copy that would nest": {
            cpp: `
auto size(const std::vector<std::any>& a) { std::vector<std::any> b = a; return b.size(); }`,
            reason: "copy-would-nest",
        },
        "an explicit constructor that could win": {
            cpp: `
struct N { N(double); explicit N(int); };
void f() { N n = 1; }`,
            reason: "explicit-constructor-competes",
        },
    },
};
