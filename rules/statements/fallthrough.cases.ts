export default {
    converts: {
        "a macro for it": {
            cpp: `
#define MY_FALLTHROUGH [[fallthrough]]
void run() {
    switch (1) {
    case 1:
        std::cout << 1;
        MY_FALLTHROUGH;
    case 2:
        std::cout << 2;
    }
}`,
            lacks: ["MY_FALLTHROUGH;"],
            prints: "12",
        },
    },
};
