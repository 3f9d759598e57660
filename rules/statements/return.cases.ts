export default {
    converts: {
        "a void call, and a list": {
            cpp: `
void say() { std::cout << "hi"; }
void maybe(bool quiet) {
    if (quiet) return;
    return say();
}
std::vector<int> none() { return {}; }
void run() { maybe(false); std::cout << none().size(); }`,
            has: ["return ();"],
            prints: "hi0",
        },
    },
};
