export default {
    declines: {
        "a type without a default constructor": {
            cpp: `
struct M { M(int, int); };
void use(M);
void pick(bool b) { use(b ? M(1, 0) : M(2, 1)); }`,
            reason: "conditional-operator",
        },
    },
    converts: {
        "an object that is changed in place, and a nested choice": {
            cpp: `
void add(int& n) { ++n; }
void run() {
    int a = 1, b = 5;
    add(a < b ? a : b);
    std::cout << a << (a > 0 ? (b > 9 ? 1 : 2) : 3);
}`,
            has: ["is (false) = 3;"],
            guards: true,
            prints: "22",
        },
        "a division goes in the last arm": {
            cpp: `
struct Cell { int value; };
void run() {
    Cell cell = {7};
    std::cout << 1 + (cell.value > 0 ? cell.value % 4 : 0);
}`,
            has: ["is (false) = 0;"],
            prints: "4",
        },
    },
};
