export default {
    converts: {
        "a chain": {
            cpp: `
void run() {
    int a;
    double b;
    std::string s, t;
    b = a = 2.5;
    s = t = "x";
    std::cout << a << b << s << t;
}`,
            has: ["a = 2.5; b = a;"],
            prints: "22xx",
        },
        "a chain whose store moves its own place": {
            cpp: `
void run() {
    int a[2] = {0, 5};
    int b;
    b = a[a[0]] = 1;
    std::cout << b;
}`,
            prints: "1",
        },
    },
};
