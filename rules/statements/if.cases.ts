export default {
    converts: {
        "heads in a chain": {
            cpp: `
void run() {
    if (int a = 1; a > 5) std::cout << "big";
    else if (int b = a + 1) std::cout << a << b;
    else std::cout << "none";
}`,
            has: ["(copy a: int = 1) if a > 5"],
            prints: "12",
        },
    },
};
