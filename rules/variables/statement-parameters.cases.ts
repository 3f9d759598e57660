export default {
    converts: {
        "references stay references": {
            cpp: `
void run() {
    std::vector<int> stock = {1, 2};
    int& first = stock[0];
    const int& last = stock[1];
    first += 100;
    stock[1] = 9;
    std::cout << stock[0] << last;
}`,
            has: ["(inout first: int = stock[0], last := stock[1]) {"],
            prints: "1019",
        },
    },
};
