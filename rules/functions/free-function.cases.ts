export default {
    converts: {
        "a prototype goes, with its default": {
            cpp: `
static int scale(int n, int by = 2);
void run() { std::cout << scale(4); }
static int scale(int n, int by) { return n * by; }`,
            has: ["_: namespace", "by: int = 2"],
            lacks: ["static"],
            prints: "8",
        },
        "a prototype stays for C++ that needs it": {
            cpp: `
int scale(int n, int by = 2);
int safe() noexcept { return scale(4); }
int scale(int n, int by) { return n * by; }
void run() { std::cout << safe(); }`,
            keeps: ["safe", "scale"],
            has: ["int scale(int n, int by = 2);", "(n: int, by: int)"],
            prints: "8",
        },
        "a static overload is not hidden": {
            cpp: `
void show(double) { std::cout << "double"; }
static void show(const char*) { show(1.5); }
void run() { show("x"); }`,
            has: ["static void show(const char*);"],
            prints: "double",
        },
        "a static function does not hide the library": {
            cpp: `
using std::max;
static int max(int, int, int) { return 0; }
static int larger() { return max(1, 2); }
void run() { std::cout << larger(); }`,
            keeps: ["std::max"],
            prints: "2",
        },
    },
    declines: {
        "a free comparison": {
            cpp: `
struct P { int x; };
bool operator<(const P& a, const P& b) { return a.x < b.x; }`,
            reason: "free-operator",
        },
    },
};
