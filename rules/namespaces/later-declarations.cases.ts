export default {
    converts: {
        "later overloads that cannot win": {
            cpp: `int area(int side) { return side * side; }
                int nine() { return area(3); }
                int area(int w, int h) { return w * h; }
                int area(double) { return 0; }
                void run() { std::cout << nine(); }`,
            prints: "9",
        },
    },
    declines: {
        "a better overload": {
            cpp: "void emit(double) {}\nvoid early() { emit(3); }\nvoid emit(int) {}",
            reason: "later-declaration",
        },
        "a name that hides the outer one": {
            cpp: "int level = 1;\nnamespace app {\nint get() { return level; }\nint level = 2;\n}",
            reason: "later-declaration",
        },
        "a function that hides an exact match": {
            cpp: "int f(int) { return 1; }\nnamespace app {\nint get() { return f(1); }\nint f(double) { return 2; }\n}",
            reason: "later-declaration",
        },
        "a later using namespace": {
            cpp: "double size_of(double x) { return abs(x); }\nusing namespace std;",
            reason: "later-declaration",
        },
        "a later operator": {
            cpp: `enum Level { low = 1 };
                void show() { std::cout << low; }
                std::ostream& operator<<(std::ostream& out, Level) { return out << "low"; }`,
            reason: "later-declaration",
        },
    },
};
