export default {
    converts: {
        "nested lists name their types": {
            cpp: `
int total(const std::vector<int>& v) { return v[0] + v[1]; }
void run() {
    std::vector<std::vector<int>> grid = {{1, 2}, {3}};
    std::map<std::string, int> ages = {{"a", 4}};
    std::array<int, 2> pair = {{5, 6}};
    std::cout << grid[0][1] << grid[1].size() << ages.at("a") << pair[1] << total({3, 4}) << std::max({1, 9, 2});
}`,
            has: [":std::vector<int> = (1, 2)", "total(:std::vector<int> = (3, 4))"],
            prints: "214679",
        },
        "designators become positions": {
            cpp: `
struct Options { int width = 80; int height = 24; bool wrap = false; };
void run() {
    Options options = {.width = 10, .wrap = true};
    std::cout << options.width << options.height << options.wrap;
}`,
            prints: "10241",
        },
        "a list in parentheses": {
            cpp: `
void run() {
    std::vector<int> one({10}), two{{1, 2}};
    std::vector<std::string> words = {{"ab"}};
    std::cout << one.size() << two.size() << words[0] << std::array<int, 2>({5, 6})[1];
}`,
            prints: "12ab6",
        },
        "an entry of a map": {
            cpp: `
void run() {
    std::map<int, std::vector<int>> edges;
    edges.insert({4, {5}});
    std::cout << edges[4].size() << edges[4][0];
}`,
            prints: "15",
        },
    },
    declines: {
        "a list for an unknown function": {
            cpp: `
void use() { unknown_function({1, 2}); }`,
            reason: "list-type-unknown",
        },
    },
};
