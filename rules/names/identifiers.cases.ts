export default {
    converts: {
        "locals are renamed and others escaped": {
            cpp: `
int as(int that, int out) { return that - out; }
void run() {
    int is = 5, post = 2;
    post += 1;
    std::cout << as(is, post);
}`,
            has: ["__identifier__as", "that_", "in out: int"],
            guards: ["escaped-name", "escaped-name"],
            prints: "2",
        },
        "a local named like a namespace": {
            cpp: `
namespace graph { int size() { return 2; } }
void run() {
    int graph = 1;
    std::cout << graph + graph::size();
}`,
            has: ["graph_: int"],
            prints: "3",
        },
    },
    declines: {
        "a function named like a keyword": {
            cpp: `
int inspect() { return 1; }`,
            reason: "reserved-name",
        },
        "a name that is not ASCII": {
            cpp: `
int größe() { return 1; }`,
            reason: "non-ascii-name",
        },
    },
};
