export default {
    converts: {
        "pairs, tuples and structs": {
            cpp: `
struct Point { int x, y; };
void run() {
    std::map<std::string, int> shelf = {{"nut", 1}};
    for (auto& [name, count] : shelf) count += int(name.size());
    auto [a, b] = std::make_tuple(1, 2);
    a += b;
    const auto [x, y] = Point{5, 6};
    std::cout << shelf.at("nut") << a << x << y;
}`,
            has: ["inout count := entry.second"],
            guards: true,
            prints: "4356",
        },
    },
    declines: {
        "a type that is not known": {
            cpp: `
template <typename T> auto first(T t) { auto [a, b] = t; return a; }`,
            reason: "binding-type-unknown",
        },
    },
};
