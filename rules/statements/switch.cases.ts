export default {
    converts: {
        "no fall-through": {
            cpp: `
const char* name(int n) {
    switch (n) {
    default: return "many";
    case 0: return "none";
    case 1:
    case 2: return "few";
    }
}
void run() { std::cout << name(0) << name(2) << name(7); }`,
            has: ["else if n == 1 || n == 2"],
            lacks: ["while false"],
            prints: "nonefewmany",
        },
        "fall-through, early break and continue": {
            cpp: `
void run() {
    for (char c : std::string("b Bb?.")) {
        switch (c) {
        case ' ': continue;
        case 'B': std::cout << "big "; [[fallthrough]];
        case 'b':
            if (c == 'b') break;
            std::cout << "box";
            break;
        default: std::cout << "odd ";
        case '.': std::cout << "stop";
        }
        std::cout << ';';
    }
}`,
            has: ["continue outer;"],
            prints: ";big box;;odd stop;stop;",
        },
        "the value is computed once": {
            cpp: `
int next(int& n) { return ++n; }
void run() {
    int n = 1;
    switch (next(n)) {
    case 1: std::cout << "one"; break;
    case 2: { std::cout << "two"; break; }
    }
    std::cout << n;
}`,
            has: ["(copy value := next(n))"],
            prints: "two2",
        },
        "an empty default keeps its comment": {
            cpp: `
void f(int& n) {
    switch (n) {
    case 1:
        n = 2;
        break;
    default:
        break; // nothing to do
    }
}`,
            has: ["} else { // nothing to do }"],
        },
    },
    declines: {
        "a case inside a loop": {
            cpp: `
void duff(int n) { switch (n) { case 0: do { case 1: --n; } while (n > 0); } }`,
            reason: "tangled-switch",
        },
    },
};
