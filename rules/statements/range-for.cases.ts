export default {
    converts: {
        "each kind of variable": {
            cpp: `
void run() {
    std::vector<int> values = {5, 6};
    for (auto v : values) { values[0] = 0; std::cout << v; }
    for (auto& v : values) v += 1;
    for (auto v : values) std::cout << v;
    std::vector<bool> seen(1);
    for (auto&& bit : seen) bit = true;
    for (int n : {8, 9}) std::cout << n << seen[0];
}`,
            has: ["do (copy v)", "do (inout v)", "do (v)", "do (forward bit)"],
            guards: ["pin"],
            prints: "56178191",
        },
    },
};
