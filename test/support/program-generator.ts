// Makes a small, well-defined C++ program from a seed. Each program defines `void run()`.
//
// It stays defined because every stored `int` is reduced below 100, expressions have no side
// effects outside a few fixed statement shapes, containers never shrink, and aliases die first.
import { sample, integer } from "fast-check";

const PRELUDE = `#include <algorithm>
#include <functional>
#include <iostream>
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct Tracer {
    int id;
    explicit Tracer(int n) : id(n) { std::cout << "[new " << id << "]"; }
    Tracer(const Tracer& other) : id(other.id) { std::cout << "[copy " << id << "]"; }
    Tracer(Tracer&& other) noexcept : id(other.id) { other.id = -1; std::cout << "[move " << id << "]"; }
    ~Tracer() { std::cout << "[end " << id << "]"; }
};

struct Account {
    int balance = 0;
    std::string owner;
    void add(int n) { balance = (balance + n) % 100; }
    int doubled() const { return balance * 2; }
};

int ticks = 0;
int tick() { std::cout << "[tick]"; return ++ticks % 10; }
void bump(int& n) { n = (n + 7) % 100; }
void twice(int& total, const int& step) { total = (total + step) % 100; total = (total + step) % 100; }
int swallow(std::string text) { return static_cast<int>(text.size() % 100); }
int both(std::string a, std::string b) { return static_cast<int>((a.size() + b.size()) % 100); }
int keep(Tracer t) { return t.id; }
int look(const Tracer& t) { return t.id; }
int sum(std::vector<int> values) { int n = 0; for (int v : values) n = (n + v) % 100; return n; }
void release(std::shared_ptr<int>) {}
void overload(const std::string&) { std::cout << "[lvalue]"; }
void overload(std::string&&) { std::cout << "[rvalue]"; }
void fail(std::string text) { if (text.size() > 3) throw 7; }
`;

class Writer {
    constructor(seed) {
        this.numbers = sample(integer({ min: 0, max: 1 << 30 }), {
            seed,
            numRuns: 4000,
            unbiased: true,
        });
        this.drawn = 0;
        this.named = 0;
        this.scope = [];
        this.loops = 0;
    }

    below = (limit) => this.numbers[this.drawn++ % this.numbers.length] % limit;
    pick = (items) => items[this.below(items.length)];
    /** Tries makers in a random order; one returns nothing if a variable it needs is missing. */
    oneOf(makers) {
        for (;;) {
            const made = this.pick(makers)();
            if (made !== undefined) return made;
        }
    }

    with(kinds, make) {
        const names = kinds.split(" ").map((kind) => {
            const found = this.scope.filter((variable) => kind.split("|").includes(variable.kind));
            return found.length > 0 ? this.pick(found).name : undefined;
        });
        return names.includes(undefined) ? undefined : make(...names);
    }

    declare(kind, write) {
        const name = `${kind}${++this.named}`;
        const text = write(name);
        this.scope.push({ kind, name });
        return text;
    }

    int(depth = 2) {
        const leaves = [
            () => String(this.below(20)),
            () => this.with("int|fixed", (n) => n),
            () => this.with("pointer", (p) => `*${p}`),
            () => this.with("array", (a) => `${a}[${this.below(3)}]`),
            () => this.with("vector", (v) => `${v}[${this.below(2)}]`),
            () => this.with("text", (s) => `(int)${s}.size()`),
            () => this.with("account", (a) => this.pick([`${a}.balance`, `${a}.doubled()`])),
            () => this.with("tracer", (t) => this.pick([`${t}.id`, `look(${t})`])),
            () => this.with("real", (d) => `static_cast<int>(${d})`),
        ];
        if (depth === 0) return this.oneOf(leaves);
        const part = () => this.int(depth - 1);
        return this.oneOf([
            () => this.oneOf(leaves),
            () => `(${part()} ${this.pick(["+", "-", "&", "|", "^"])} ${part()})`,
            () => `${this.int(0)} * -${this.int(0)} % 50`,
            () => `${part()} ${this.pick(["/", "%"])} ${1 + this.below(6)}`,
            () => `(${this.condition(depth - 1)} ? ${part()} : ${part()})`,
            () => `std::max(${part()}, ${part()})`,
            () => this.with("text", (s) => `swallow(${s})`),
            () => this.with("text text", (a, b) => `both(${a}, ${b})`),
            () => this.with("vector", (v) => `sum(${v})`),
        ]);
    }

    condition(depth = 1) {
        const order = () => this.pick(["<", "<=", ">", ">=", "==", "!="]);
        return this.oneOf([
            () => `${this.int(depth)} ${order()} ${this.int(depth)}`,
            () => this.with("unsigned", (u) => `${this.int(0)} ${order()} ${u}`),
            () => this.with("vector|text", (v) => `${this.int(0)} ${order()} ${v}.size()`),
            () => this.with("real", (d) => `${d} ${order()} ${this.int(0)}`),
            () => `${this.int(0)} < ${this.int(0)} < ${this.below(3)}`,
            () =>
                depth > 0
                    ? `(${this.condition(0)} ${this.pick(["&&", "||"])} !(${this.condition(0)}))`
                    : undefined,
        ]);
    }

    stored = () => `(${this.int()}) % 100`;
    print = (value) => `std::cout << (${value}) << ' ';`;

    declaration() {
        const text = () => `"${"long text ".repeat(2 + this.below(3))}"`;
        return this.oneOf([
            () => this.declare("int", (n) => `int ${n} = ${this.stored()};`),
            () => this.declare("int", (n) => `static int ${n} = ${this.below(9)};`),
            () => this.declare("fixed", (n) => `const auto ${n} = ${this.stored()};`),
            () => this.with("real", (d) => this.declare("int", (n) => `int ${n} = ${d};`)),
            () => this.declare("unsigned", (n) => `unsigned ${n} = ${this.stored()};`),
            () => this.declare("real", (n) => `double ${n} = ${this.stored()} * .5;`),
            () =>
                this.declare(
                    "text",
                    (n) => `${this.pick(["", "static "])}std::string ${n} = ${text()};`,
                ),
            () =>
                this.with("text", (s) =>
                    this.declare(
                        "text",
                        (n) => `${this.pick(["auto", "auto&", "std::string"])} ${n} = ${s};`,
                    ),
                ),
            () =>
                this.declare(
                    "vector",
                    (n) =>
                        `std::vector<int> ${n}${this.pick([`(3, ${this.below(9)})`, `{3, ${this.below(9)}}`])};`,
                ),
            () =>
                this.declare("array", (n) => `int ${n}[3] = {${this.below(9)}, ${this.below(9)}};`),
            () => this.declare("tracer", (n) => `Tracer ${n}(${this.named});`),
            () =>
                this.with("tracer", (t) =>
                    this.declare(
                        "tracer",
                        (n) => `${this.pick(["Tracer", "const Tracer&"])} ${n} = ${t};`,
                    ),
                ),
            () =>
                this.declare(
                    "account",
                    (n) => `Account ${n}${this.pick(["", `{${this.below(9)}, "owner"}`])};`,
                ),
            () => this.declare("shared", (n) => `auto ${n} = std::make_shared<int>(1);`),
            () =>
                this.with("shared", (s) =>
                    this.declare("weak", (n) => `std::weak_ptr<int> ${n} = ${s};`),
                ),
            () => this.with("int", (i) => this.declare("int", (n) => `int& ${n} = ${i};`)),
            () => this.with("int", (i) => this.declare("fixed", (n) => `const int& ${n} = ${i};`)),
            () => this.with("int", (i) => this.declare("pointer", (n) => `int* ${n} = &${i};`)),
            () =>
                this.with("array", (a) => this.declare("pointer", (n) => `int* ${n} = ${a} + 1;`)),
            () =>
                this.with("text", (s) =>
                    this.declare("view", (n) => `const std::string* ${n} = &${s};`),
                ),
            () =>
                this.declare(
                    "closure",
                    (n) =>
                        `auto ${n} = [${this.pick(["=", "&"])}](int k) { return (k + ${this.int(1)}) % 100; };`,
                ),
        ]);
    }

    action() {
        return this.oneOf([
            () => this.print(this.int()),
            () => this.print(this.condition()),
            () => this.print(`tick() < tick()`),
            () => this.with("int", (n) => `${n} = ${this.stored()};`),
            () =>
                this.with(
                    "int",
                    (n) => `${n} = ${this.condition()} ? ${this.stored()} : ${this.below(9)};`,
                ),
            () =>
                this.with(
                    "int",
                    (n) => `${this.print(this.pick([`${n}++`, `--${n}`, `${n}--`]))} ${n} %= 100;`,
                ),
            () =>
                this.with("int int", (a, b) =>
                    this.pick([`twice(${a}, ${b});`, `std::swap(${a}, ${b});`, `bump(${a});`]),
                ),
            () => this.with("pointer", (p) => `*${p} = ${this.stored()};`),
            () =>
                this.with(
                    "array vector",
                    (a, v) => `${a}[${this.below(3)}] = ${v}[1] = ${this.stored()};`,
                ),
            () => this.with("vector", (v) => `std::sort(${v}.begin(), ${v}.end());`),
            () =>
                this.with("text", (s) =>
                    this.pick([
                        `overload(${s});`,
                        `${s} += "!";`,
                        this.print(`int(${s}[${s}.size()])`),
                    ]),
                ),
            () =>
                this.with(
                    "text",
                    (s) => `try { fail(${s}); } catch (int) { ${this.print(`${s}.size()`)} }`,
                ),
            () => this.with("view", (p) => this.print(`${p}->size()`)),
            () => this.with("tracer", (t) => `${this.pick(["keep", "look"])}(${t});`),
            () => `keep(Tracer(${this.below(9)}));`,
            () =>
                this.with("account", (a) =>
                    this.pick([`${a}.add(${this.stored()});`, this.print(`swallow(${a}.owner)`)]),
                ),
            () => this.with("shared", (s) => `release(${s});`),
            () => this.with("weak", (w) => this.print(`${w}.use_count()`)),
            () => this.with("closure", (f) => this.print(`${f}(${this.int(0)})`)),
            () =>
                this.loops > 0
                    ? `if (${this.condition()}) ${this.pick(["break", "continue"])};`
                    : undefined,
            () =>
                this.below(4) === 0
                    ? `if (${this.condition()}) return ${this.stored()};`
                    : undefined,
        ]);
    }

    block(depth, length = 1 + this.below(4)) {
        const outer = this.scope.length;
        const statements = Array.from({ length }, () => this.statement(depth));
        this.scope.length = outer;
        return `{\n${statements.join("\n")}\n}`;
    }

    loop(depth, head, kind = "fixed") {
        const outer = this.scope.length;
        const opening = this.declare(kind, head);
        this.loops++;
        const body = this.block(depth - 1);
        this.loops--;
        this.scope.length = outer;
        return `${opening} ${body}`;
    }

    statement(depth) {
        const kind = this.below(depth > 0 ? 10 : 8);
        if (kind < 8) return kind < 3 ? this.declaration() : this.action();
        const inner = () => this.block(depth - 1);
        const ending = () => this.pick(["break;", "break;", ""]);
        return this.oneOf([
            () => `if (${this.condition()}) ${inner()}${this.pick(["", ` else ${inner()}`])}`,
            () =>
                this.loop(
                    depth,
                    (i) =>
                        `for (int ${i} = ${this.below(2)}; ${i} ${this.pick(["<", "<="])} ${this.pick(["2", `${this.int(0)} % 3`])}; ++${i})`,
                ),
            () => this.loop(depth, (i) => `for (int ${i} = 3; ${i}--;)`),
            () =>
                this.with("vector|array", (v) =>
                    this.loop(
                        depth,
                        (e) =>
                            `for (${this.pick(["auto", "int", "const auto&", "const int&"])} ${e} : ${v})`,
                    ),
                ),
            () =>
                this.with("vector|array", (v) =>
                    this.loop(
                        depth,
                        (e) => `for (${this.pick(["auto&", "int", "auto&&"])} ${e} : ${v})`,
                        "int",
                    ),
                ),
            () =>
                `switch (${this.pick([`${this.int(1)} % 4`, "tick()"])}) {\ncase 0: ${inner()} ${ending()}\ndefault: ${inner()} ${ending()}\ncase 1: case 2: ${inner()}\n}`,
            inner,
        ]);
    }
}

export function generateProgram(seed) {
    const writer = new Writer(seed);
    const functions = [0, 1, 2].map((index) => {
        writer.scope = [
            { kind: "int", name: "number" },
            { kind: "text", name: "label" },
        ];
        const body = writer.block(2, 6 + writer.below(8)).replace(/\}$/, "return 0;\n}");
        return `int step${index}(int number, std::string label) ${body}\n`;
    });
    const calls = [0, 1, 2, 0].map(
        (index) =>
            `    std::cout << step${index}(${writer.below(20)}, "a label of some length") << '\\n';`,
    );
    return [PRELUDE, ...functions, "void run() {", ...calls, "}\n"].join("\n");
}
