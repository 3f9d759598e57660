const NEXT = "int next_id() { static int last = 0; return ++last; }";

export default {
    converts: {
        "a trailing run keeps its order": {
            cpp: `${NEXT}
                int first = next_id();
                int second = next_id();
                thread_local int unrelated = 3;
                void run() { std::cout << first << second; }`,
            keeps: ["unrelated"],
            guards: true,
            prints: "12",
        },
    },
    declines: {
        "a later static member": {
            cpp: `${NEXT}\nint first = next_id();\nstruct Late { static inline int second = next_id(); };`,
            reason: "initialisation-order",
        },
        "a container that a later variable reads": {
            cpp: "std::vector<int> all{1};\nconst int& front = all[0];",
            reason: "initialisation-order",
        },
    },
};
