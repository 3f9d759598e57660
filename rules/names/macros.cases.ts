export default {
    converts: {
        "constants and well-bracketed macros": {
            cpp: `
#define LIMIT (2 + 1)
#define TWICE(x) (2 * (x))
void run() { std::cout << 12 / LIMIT << TWICE(1 + 2); }`,
            prints: "46",
        },
        "a project's own assertion": {
            cpp: `
#define MY_ASSERT(x) do { if (!(x)) std::puts(#x); } while (false)
void check(int n) { MY_ASSERT(n > 0); }`,
            has: ["MY_ASSERT(n > 0);"],
        },
        "a macro that only quotes through assert": {
            cpp: `
#define REQUIRE(x, code) do { assert(x); std::cout << (code); } while (false)
#define UNREACHABLE assert(false)
void run() { REQUIRE(1 < 2, 7); if (std::cout.bad()) UNREACHABLE; }`,
            has: ["REQUIRE(1 < 2, 7);", "UNREACHABLE;"],
            prints: "7",
        },
        "the neighbour of a warning pragma": {
            cpp: `
#ifdef _MSC_VER
__pragma(warning(disable: 4244))
#endif
namespace sums { int twice(int n) { return 2 * n; } }`,
            keeps: ["#ifdef _MSC_VER"],
            has: ["twice: (n: int)"],
        },
    },
    declines: {
        "a macro without parentheses": {
            cpp: `
#define LIMIT 2 + 1
int share(int n) { return n / LIMIT; }`,
            reason: "macro-without-parentheses",
        },
        "a macro that quotes": {
            cpp: `
#define SHOW(x) (std::cout << #x)
void show(int a) { SHOW(a < 1); }`,
            reason: "macro-quotes-arguments",
        },
        "a macro that names a local": {
            cpp: `
#define SIZE (text.size())
auto size(std::string text) { return SIZE; }`,
            reason: "macro-names-local",
        },
        "a macro that changes": {
            cpp: `
#define N 1
int one() { return N; }
#undef N
#define N 2`,
            reason: "macro-changes-later",
        },
        "a directive in a body": {
            cpp: `
int mode() {
#ifdef FAST
    return 1;
#else
    return 0;
#endif
}`,
            reason: "directive-inside",
        },
    },
};
