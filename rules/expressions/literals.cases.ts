export default {
    converts: {
        "floats and octal characters": {
            cpp: String.raw`
void run() { std::cout << .5 << ' ' << 2.f << ' ' << 0x1.8p1 << ' ' << 1.e3 << ' ' << int('\033') << ' ' << 1'000ULL; }`,
            has: ["0.5", "2.0f", "3.0", "'\\x1b'", "1'000ULL"],
            prints: "0.5 2 3 1000 27 1000",
        },
    },
    declines: {
        "a hexadecimal long double": {
            cpp: `
long double tiny() { return 0x1p-2L; }`,
            reason: "literal-form",
        },
    },
};
