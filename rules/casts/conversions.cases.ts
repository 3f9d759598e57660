export default {
    converts: {
        numbers: {
            cpp: `
void run() {
    const int negative = -1;
    std::cout << static_cast<double>(7) / 2 << ' ' << (unsigned char)negative + 0 << ' ' << (int)2.9;
}`,
            has: ["double(7) / 2", "_uchar(negative)"],
            prints: "3.5 255 2",
        },
    },
};
