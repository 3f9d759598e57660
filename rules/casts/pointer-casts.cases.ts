export default {
    converts: {
        "down, across and away from const": {
            cpp: `
void run() {
    std::runtime_error error("x");
    std::exception* base = &error;
    const int fixed = 5;
    void* raw = const_cast<int*>(&fixed);
    std::cout << *static_cast<int*>(raw) << (dynamic_cast<std::logic_error*>(base) == nullptr) << dynamic_cast<std::runtime_error&>(*base).what();
}`,
            has: ["unchecked_cast<*int>(raw)"],
            guards: ["dynamic-cast", "dynamic-cast"],
            prints: "51x",
        },
    },
};
