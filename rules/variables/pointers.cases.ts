export default {
    converts: {
        "null and arithmetic": {
            cpp: `
void run() {
    const char* text = "abc";
    const char* end = text;
    const char* mark = NULL;
    while (*end) ++end;
    auto last = text;
    last += 2;
    mark = last;
    std::cout << end - text << *mark;
    mark = 0;
    std::cout << !mark;
}`,
            has: ["end: std::add_pointer_t<const char>", "mark: *const char = (nullptr);"],
            guards: ["arithmetic-pointer", "arithmetic-pointer"],
            prints: "3c1",
        },
    },
};
