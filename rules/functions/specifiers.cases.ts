export default {
    converts: {
        "noexcept is dropped when loose": {
            cpp: `
int zero() noexcept { return 0; }`,
            loose: ["drop-noexcept"],
            has: ["zero: () -> int"],
        },
    },
    declines: {
        noexcept: {
            cpp: `
int zero() noexcept { return 0; }`,
            reason: "noexcept",
        },
        consteval: {
            cpp: `
consteval int one() { return 1; }`,
            reason: "no-cpp2-syntax",
        },
    },
};
