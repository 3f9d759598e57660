export default {
    converts: {
        "out of two loops, and back": {
            cpp: `
void run() {
    int tries = 0;
again:
    ++tries;
    for (int i = 0; i < 3; ++i)
        for (int j = 0; j < 3; ++j)
            if (i * j == 2) goto found;
    std::cout << "none";
found:
    if (tries < 2) goto again;
    std::cout << tries;
}`,
            has: ["break found;", "continue again;"],
            prints: "2",
        },
    },
    declines: {
        "a jump into a block": {
            cpp: `
void f(int n) {
    goto in;
    if (n) {
    in:
        --n;
    }
}`,
            reason: "tangled-goto",
        },
    },
};
