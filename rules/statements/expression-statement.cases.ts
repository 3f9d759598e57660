export default {
    converts: {
        "discards and commas": {
            cpp: `
int bump(int& n) { return ++n; }
void run() {
    int n = 0;
    bump(n), n++;
    (void)n;
    std::cout << n;
}`,
            has: ["_ = bump(n); n++; _ = n;"],
            prints: "2",
        },
    },
};
