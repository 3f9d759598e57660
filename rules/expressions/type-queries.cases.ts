export default {
    converts: {
        sizes: {
            cpp: `
void run() {
    char bytes[12];
    std::cout << sizeof bytes / sizeof(bytes[0]) << (sizeof(const char*) == sizeof(void*)) << alignof(char);
}`,
            prints: "1211",
        },
        "noexcept of a last use": {
            cpp: `
void run() { int n = 1; std::cout << noexcept(static_cast<long>(n)); }`,
            guards: true,
            prints: "1",
        },
    },
    declines: {
        "typeid through a pointer": {
            cpp: `
const char* kind(std::exception* p) { return typeid(*p).name(); }`,
            reason: "query-sees-checks",
        },
    },
};
