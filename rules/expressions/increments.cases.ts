export default {
    converts: {
        "an unused old value": {
            cpp: `
void bump(int& n, std::vector<int>::iterator& it) { n++; it++; ++n; }`,
            lacks: ["exchange"],
        },
        "a step after the statement": {
            cpp: `
void run() {
    int values[3] = {};
    int used = 0;
    values[used++] = 7;
    int before = used--;
    std::cout << values[0] << before << used;
}`,
            has: ["values[used] = 7; used++;"],
            prints: "710",
        },
        "an old value in a condition": {
            cpp: `
void run() {
    int n = 3;
    while (n--) std::cout << n;
    std::vector<int> v = {4, 5};
    auto it = v.begin();
    std::cout << n << *it++ << *it;
}`,
            has: ["std::exchange(n, n - 1)", "std::exchange(it, std::next(it))*"],
            guards: true,
            prints: "210-145",
        },
        "a step that may not run stays in place": {
            cpp: `
void run() {
    int n = 0;
    bool done = n > 0 && n++ > 0;
    std::cout << done << n;
}`,
            guards: ["old-value"],
            prints: "00",
        },
        "an entry of a map": {
            cpp: `
void run() {
    std::map<int, int> seen;
    std::cout << seen[1]++ << seen[1];
}`,
            guards: ["old-value"],
            prints: "01",
        },
    },
    declines: {
        "an operand with effects": {
            cpp: `
int step(int* p, int (*f)()) { return p[f()]++; }`,
            reason: "postfix-value",
        },
    },
};
