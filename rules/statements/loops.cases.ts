export default {
    converts: {
        "continue runs the step": {
            cpp: `
void run() {
    for (int lo = 0, hi = 7; lo < hi; ++lo, --hi) {
        if (lo == 1) continue;
        std::cout << lo << hi;
    }
    int n = 2;
    while (int left = n) { std::cout << left; --n; }
    do std::cout << '!'; while (n > 0);
    for (;;) break;
}`,
            has: ["next (lo++, hi--)"],
            prints: "07253421!",
        },
    },
};
