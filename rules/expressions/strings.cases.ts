export default {
    converts: {
        "text that Cpp2 would interpolate or misread": {
            cpp: String.raw`
void run() { std::cout << "(x)$" << "\\\"{" << R"(say "hi" {)" << R"(a\b)"; }`,
            has: ["(x)\\044", 'R"(a\\b)"'],
            prints: '(x)$\\"{say "hi" {a\\b',
        },
        "a macro in an argument": {
            cpp: `
#define UNIT "kg"
void run() { std::cout << "5 " UNIT; }`,
            has: ['constexpr char run_text[] = "5 " UNIT;'],
            prints: "5 kg",
        },
    },
    declines: {
        "a macro between literals": {
            cpp: `
#define UNIT "kg"
const char* label() { return "5 " UNIT; }`,
            reason: "string-from-macro",
        },
    },
};
