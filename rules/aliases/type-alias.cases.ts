export default {
    converts: {
        "typedefs, alias templates and local aliases": {
            cpp: `typedef const char* Text;
                typedef int (*Step)(int);
                template <class T> using Grid = std::vector<std::vector<T>>;
                int twice(int n) { return 2 * n; }
                void run() { using Row = Grid<int>::value_type; Row row{1}; Step step = twice; Text t = "x"; std::cout << step(row[0]) << t; }`,
            has: [
                "Text: type == *const char;",
                "Grid: <T> type == std::vector<std::vector<T>>;",
                "Row: type ==",
            ],
            guards: true,
            prints: "2x",
        },
        "C-style struct typedefs": {
            cpp: `typedef struct Point { int x; } Point;
                typedef struct { int y; } Height;
                typedef struct link { struct link* next; } Link;
                void run() { Point p{1}; Height h{2}; Link l{}; std::cout << p.x << h.y << !l.next; }`,
            has: [
                "Point: @cpp1_rule_of_zero type",
                "Height: @cpp1_rule_of_zero type",
                "Link: type == link;",
            ],
            prints: "121",
        },
    },
    declines: {
        "a pointer to an unnamed struct": {
            cpp: "typedef struct { int x; }* Handle;",
            reason: "alias-form",
        },
    },
};
