// Classes with seeded mixes of special members and data, used in every way that C++ allows them.
// SPECIAL_MEMBER_SEED and SPECIAL_MEMBER_COUNT try others.
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { migrateText } from "../../src/migrate/index.js";
import { cppfront, hasCxx } from "../support/cxx.js";
import { lowerWithCppfront, lowerWithOurs, outputsOf } from "../support/lowering.js";

const SEED = Number(process.env.SPECIAL_MEMBER_SEED ?? 1);
const COUNT = Number(process.env.SPECIAL_MEMBER_COUNT ?? 40);

const SUPPORT = `#include <iostream>
#include <memory>
#include <string>
#include <utility>

// cpp2: keep
struct Part {
    int n = 1;
    Part() { std::cout << "p"; }
    Part(const Part& o) : n(o.n) { std::cout << "pc"; }
    Part(Part&& o) noexcept : n(std::exchange(o.n, 0)) { std::cout << "pm"; }
    Part& operator=(const Part& o) { n = o.n; std::cout << "p="; return *this; }
    Part& operator=(Part&& o) noexcept { n = std::exchange(o.n, 0); std::cout << "p<"; return *this; }
};
`;

const DRIVER = `// cpp2: keep
template <class T> void exercise() {
    auto step = [](const char* name) { std::cout << '\\n' << name << ' '; };
    if constexpr (std::is_copy_constructible_v<T>) { step("copy"); T a; a.tag = 2; T b(a); a.show(); b.show(); }
    if constexpr (std::is_move_constructible_v<T>) { step("move"); T a; a.tag = 3; T b(std::move(a)); a.show(); b.show(); }
    if constexpr (std::is_copy_assignable_v<T>) { step("assign"); T a, b; a.tag = 4; b = a; a.show(); b.show(); }
    if constexpr (std::is_move_assignable_v<T>) { step("take"); T a, b; a.tag = 5; b = std::move(a); a.show(); b.show(); }
    step("end");
}

// cpp2: keep
void run() { exercise<Subject>(); }
`;

const DATA = [
    { member: "int data = 7;", shown: "data" },
    { member: "const int data = 7;", shown: "data", isFixed: true },
    { member: 'std::string data = "text";', shown: "data" },
    { member: "Part data;", shown: "data.n" },
    { member: "std::shared_ptr<int> data = std::make_shared<int>(1);", shown: "data.use_count()" },
    {
        member: "std::unique_ptr<int> data = std::make_unique<int>(1);",
        shown: "!data",
        isUnique: true,
    },
    { member: 'std::string data = "text"; int _spare = 0;', shown: "data" },
    { member: "Part data; int _spare = 0;", shown: "data.n" },
    { base: " : Part", member: "int data = 7;", shown: "n" },
];

function classText({ data, states, destructor, hasConstructor }) {
    const copied = data.isUnique ? "" : ", data(o.data)";
    const assigned = (value) => (data.isFixed ? "" : `data = ${value};`);
    const members = [
        ["Subject(const Subject& o)", `: tag(o.tag + 10)${copied} { std::cout << "C"; }`],
        [
            "Subject(Subject&& o) noexcept",
            ': data(std::move(o.data)) { o.tag = 0; std::cout << "M"; }',
        ],
        [
            "Subject& operator=(const Subject& o)",
            `{ if (this == &o) return *this; ${data.isUnique ? "" : assigned("o.data")} std::cout << "A"; return *this; }`,
        ],
        [
            "Subject& operator=(Subject&& o) noexcept",
            `{ tag = o.tag; ${assigned("std::move(o.data)")} std::cout << "T"; return *this; }`,
        ],
    ].flatMap(([head, body], index) =>
        states[index] ? `${head} ${states[index] === "body" ? body : states[index]}` : [],
    );
    const declaresConstructor = hasConstructor || states[0] || states[1];
    return `struct Subject${data.base ?? ""} {
    int tag = 1;
    ${data.member}
    ${[...(declaresConstructor ? ["Subject() = default;"] : []), ...members, destructor].join("\n    ")}
    void show() const { std::cout << '[' << tag << ' ' << ${data.shown} << ']'; }
};
`;
}

const state = fc.constantFrom("", "", "", "body", "body", "= default;", "= delete;");
const shapes = fc.record({
    data: fc.constantFrom(...DATA),
    states: fc.tuple(state, state, state, state),
    destructor: fc.constantFrom(
        "",
        "~Subject() = default;",
        "virtual ~Subject() {}",
        "~Subject() { show(); }",
    ),
    hasConstructor: fc.boolean(),
});

describe.skipIf(!hasCxx)("classes with any mix of special members", () => {
    const converted = [];
    let expected;

    beforeAll(async () => {
        for (const shape of fc.sample(shapes, { seed: SEED, numRuns: COUNT, unbiased: true })) {
            const subject = classText(shape);
            const source = `${SUPPORT}\n${subject}\n${DRIVER}`;
            const { text } = await migrateText(source);
            if (text !== source) converted.push({ subject, source, text });
        }
        expected = await outputsOf(converted.map(({ source }) => source));
    });

    /** What C++ could do must work as before. Cpp2 may allow more. */
    function expectSameSteps(outputs) {
        const changes = converted.flatMap(({ subject, text }, index) => {
            const lost = expected[index]
                .split("\n")
                .filter((step) => !outputs[index].split("\n").includes(step));
            return lost.length > 0
                ? [
                      [
                          subject,
                          text.slice(SUPPORT.length, -DRIVER.length),
                          expected[index],
                          outputs[index],
                      ].join("\n"),
                  ]
                : [];
        });
        expect(changes).toEqual([]);
    }

    test("many convert", () => expect(converted.length).toBeGreaterThan(COUNT / 2));

    test("they behave the same through cpp2c", async () => {
        expectSameSteps(await outputsOf(converted.map(({ text }) => lowerWithOurs(text))));
    });

    test.skipIf(!cppfront)("they behave the same through cppfront", async () => {
        const lowered = [];
        for (const { text } of converted) lowered.push(await lowerWithCppfront(text));
        expectSameSteps(await outputsOf(lowered, cppfront.include));
    });
});
