export default {
    converts: {
        "enumerators gain their enum's name, in a switch too": {
            cpp: `enum Colour { red, green, blue };
                Colour after(Colour c) { switch (c) { case red: return green; case green: return blue; default: return red; } }
                void run() { std::cout << static_cast<int>(after(green)) << long(after(blue)); }`,
            has: ["return Colour::green;", "get_raw_value()"],
            guards: true,
            prints: "20",
        },
        "flags that are only combined and tested": {
            cpp: `enum Access { readable = 1, writable = 2, runnable = 4 };
                void run() {
                    Access mode = Access(readable | runnable);
                    if (mode & readable) std::cout << 'r';
                    if (!(mode & writable)) std::cout << '-';
                    std::cout << int(mode);
                }`,
            has: ["@flag_enum<int>", "mode..has(Access::readable)"],
            guards: true,
            prints: "r-5",
        },
    },
    declines: {
        "flags kept in an integer": {
            cpp: "enum Access { readable = 1, writable = 2 };\nint both() { return readable | writable; }",
            reason: "enum-use",
        },
        "an unqualified enumerator in code that stays": {
            cpp: "enum Colour { red, green };\nColour first() noexcept { return red; }",
            reason: "enum-use",
        },
    },
};
