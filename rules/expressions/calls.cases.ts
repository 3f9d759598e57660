export default {
    converts: {
        "member calls keep their order": {
            cpp: `
int noisy(int n) { std::cout << n; return n; }
void run() {
    std::string s;
    auto p = &s;
    p->append(noisy(1), 'a').append(noisy(2), 'b');
    std::cout << s;
}`,
            has: ["p*..append("],
            guards: true,
            prints: "12abb",
        },
    },
};
