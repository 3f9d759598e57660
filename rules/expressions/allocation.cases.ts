export default {
    converts: {
        "objects and arrays": {
            cpp: `
struct Node { int value; Node* next; };
void run() {
    Node* head = new Node{1, NULL};
    auto* ones = new std::vector<int>(3, 1);
    int* cells = new int[4]();
    std::cout << head->value << ones->size() << *cells;
    delete head;
    delete ones;
    delete[] cells;
}`,
            has: [
                "new<Node>(1, nullptr)..release()",
                "std::make_unique<int[]>(4)",
                "std::default_delete<int[]>()(cells);",
            ],
            prints: "130",
        },
    },
    declines: {
        placement: {
            cpp: `
int* place(void* p) { return new (p) int(1); }`,
            reason: "allocation-form",
        },
    },
};
