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
    },
    declines: {
        "a comma as the returned value": {
            cpp: `
int second(int a, int b) { return (++a, b); }`,
            reason: "comma-as-value",
        },
    },
};
