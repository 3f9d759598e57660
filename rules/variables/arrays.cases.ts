export default {
    converts: {
        decay: {
            cpp: `
void zero(int values[]) { *values = 0; }
void run() {
    int scores[] = {4, 5, 6};
    zero(scores);
    auto view = scores;
    *view += 1;
    char name[] = "pawn";
    const int grid[2][2] = {{1, 2}, {3}};
    std::cout << scores[0] << sizeof scores / sizeof(int) << name << sizeof name << grid[1][0] << grid[1][1];
}`,
            has: ["scores: std::array<int, 3>", "zero(scores..data());"],
            prints: "13pawn530",
        },
    },
    declines: {
        "a size known only at run time": {
            cpp: `
int f(int n) { int a[n]; a[0] = 1; return a[0]; }`,
            reason: "variable-length-array",
        },
        "an array that a template sees": {
            cpp: `
template <typename T> void take(T& whole);
void f() { int a[2] = {}; take(a); }`,
            reason: "array-used-as-array",
        },
    },
};
