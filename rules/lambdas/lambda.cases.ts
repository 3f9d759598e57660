export default {
    converts: {
        "by value and by reference": {
            cpp: `
void run() {
    int total = 0;
    auto add = [&](int n) { total += n; };
    auto snapshot = [=] { return total; };
    add(5);
    std::cout << total << snapshot();
}`,
            has: ["total&$* += n;", "== total$"],
            prints: "50",
        },
        "init-captures with equal values stay apart": {
            cpp: `
void run() {
    auto tally = [hits = 0, misses = 0](bool hit) mutable {
        if (hit) ++hits; else ++misses;
        return hits * 10 + misses;
    };
    tally(true);
    std::cout << tally(false);
}`,
            prints: "11",
        },
        "an inner lambda captures through the outer": {
            cpp: `
void run() {
    int base = 10;
    auto outer = [&](int x) {
        auto inner = [&] { return base + x; };
        base += 100;
        return inner();
    };
    std::cout << outer(1);
}`,
            prints: "111",
        },
        "a capture that is only kept alive": {
            cpp: `
void run() {
    auto owner = std::make_shared<int>(1);
    auto job = [owner] { std::cout << "ran"; };
    std::cout << owner.use_count();
    job();
}`,
            has: ["_ = owner$;"],
            guards: ["kept-capture"],
            prints: "2ran",
        },
        "recursion and moved captures": {
            cpp: `
void run() {
    std::function<int(int)> factorial = [&](int n) { return n < 2 ? 1 : n * factorial(n - 1); };
    auto box = std::make_unique<int>(4);
    auto open = [held = std::move(box)] { return *held; };
    std::cout << factorial(open()) << !box;
}`,
            guards: true,
            prints: "241",
        },
    },
    declines: {
        "this, in a member's initialiser": {
            cpp: `
struct Timer { int ticks = 0; std::function<void()> tick = [this] { ++ticks; }; };`,
            reason: "capture-form",
        },
        "a captured pack": {
            cpp: `
template <typename... Ts> auto hold(Ts... v) { return [v...] { return (v + ...); }; }`,
            reason: "capture-form",
        },
    },
};
