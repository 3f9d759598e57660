export default {
    converts: {
        "text that Cpp2 would interpolate or misread": {
            cpp: String.raw`
void run() { std::cout << "(x)$" << "\\\"{" << R"(say "hi" {)" << R"(a\b)"; }`,
            has: ["(x)\\044", 'R"(a\\b)"'],
            prints: '(x)$\\"{say "hi" {a\\b',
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
