export default {
    converts: {
        "arguments go straight to the members": {
            cpp: `struct Label {
                    std::string text;
                    int revision;
                    bool shown;
                    Label(std::string text, int revision) : text(std::move(text)), revision(revision), shown(true) {}
                    Label(const char* raw, char mark) : Label(std::string(raw) + mark, 1) { std::cout << "made "; }
                };
                void run() { Label l("draft", '!'); std::cout << l.text << l.revision << l.shown; }`,
            has: ["text = std::string(raw) + mark; revision = 1; shown = true;"],
            guards: true,
            prints: "made draft!11",
        },
    },
    declines: {
        "a target with a body": {
            cpp: 'struct Log { int n; Log(int a, int) : n(a) { std::puts("x"); } Log() : Log(1, 2) {} };',
            reason: "delegating-constructor",
        },
        "a parameter that is computed with": {
            cpp: "struct Box { int area; Box(int w, int h) : area(w * h) {} Box() : Box(1, 2) {} };",
            reason: "delegating-constructor",
        },
    },
};
