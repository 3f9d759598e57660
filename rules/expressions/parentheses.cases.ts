export default {
    converts: {
        "outer parentheses do not become braces": {
            cpp: `
int narrow(double d) { return (d); }
void run() {
    int n = 0;
    n = (2.5 + 1);
    std::cout << narrow(4.5) << n << (n + 1) * 2;
}`,
            has: ["return d;", "n = 2.5 + 1;", "(n + 1) * 2"],
            prints: "438",
        },
        "a comma as the whole value": {
            cpp: `
void run() {
    int a = 1, b = 0;
    b = (++a, a * 2);
    std::cout << a << b;
}`,
            has: ["a++; b = a * 2;"],
            prints: "24",
        },
    },
    declines: {
        "a comma in a later initialiser": {
            cpp: `
int second(int a, int b) { int c = a, d = (++a, b); return c + d; }`,
            reason: "comma-as-value",
        },
    },
};
