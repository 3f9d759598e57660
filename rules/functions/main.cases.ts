export default {
    converts: {
        arguments: {
            cpp: `
int main(int argc, char* argv[]) { return argc > 1 && argv[1][0] == '-'; }`,
            has: ["main: (args) -> int", "argc := args.argc;"],
        },
        "unused arguments": {
            cpp: `
int main(int argc, char** argv) { return 0; }`,
            has: ["main: () -> int"],
        },
    },
    declines: {
        "the environment": {
            cpp: `
int main(int, char**, char** env) { return env != nullptr; }`,
            reason: "main-signature",
        },
    },
};
