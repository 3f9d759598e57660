export default {
    converts: {
        "members that it does not set keep their values": {
            cpp: `struct Gauge {
                    int reading = 0;
                    int updates = 0;
                    Gauge& operator=(int value) { reading = value; ++updates; return *this; }
                };
                void run() { Gauge g; g = 10; g = 20; std::cout << g.reading << g.updates; }`,
            has: ["reading = value; updates = _;"],
            guards: true,
            prints: "202",
        },
        "an early return": {
            cpp: `struct Peak { int top = 0; void operator=(int n) { if (n < top) return; top = n; } };
                void run() { Peak p; p = 5; p = 3; std::cout << p.top; }`,
            guards: true,
            prints: "5",
        },
    },
    declines: {
        "another result": {
            cpp: "struct Port { int operator=(int n) { return n; } };",
            reason: "assignment-form",
        },
    },
};
