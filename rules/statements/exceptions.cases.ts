export default {
    converts: {
        "rethrowing a changed exception": {
            cpp: `
void run() {
    try {
        try {
            throw std::string("a");
        } catch (std::string& text) {
            text += "b";
            throw;
        }
    } catch (const std::string& text) {
        std::cout << text;
    } catch (...) {
    }
}`,
            has: ["catch (_)"],
            guards: ["mutable-handler"],
            prints: "ab",
        },
    },
    declines: {
        "a sliced copy": {
            cpp: `
void f() { try { } catch (std::exception e) { std::cout << e.what(); } }`,
            reason: "catch-by-value",
        },
    },
};
