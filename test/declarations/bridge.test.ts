import { expect, test } from "vitest";
import { migrateText } from "../../src/migrate/index.js";

const WORK = "for (int i = 0; i < 3; ++i) total += i * i + 1;";
const bridge = (text) => migrateText(`#include <string>\n${text}\n`, { bridge: true });

test.each([
    [
        "a macro that names a member",
        `#define BUMP() (++n)
        struct Gate { mutable int n; int open() const; };
        int Gate::open() const { int total = BUMP(); ${WORK} return total; }`,
        "bridge-unseen-member",
    ],
    [
        "a call that may go to a base from outside the project",
        `struct Job : Thread { int stop(); };
        int Job::stop() { int total = 0; ${WORK} exit(total); return total; }`,
        "bridge-unseen-member",
    ],
    [
        "a deduced result",
        `struct Gate { mutable int n; auto open() const; };
        auto Gate::open() const { int total = n; ${WORK} return total; }`,
        "bridge-needs-body",
    ],
    [
        "a returned parameter that counts its copies",
        `struct Token { mutable int n; Token(const Token&); Token(Token&&); };
        struct Gate { mutable int total; Token pass(Token t) const; };
        Token Gate::pass(Token t) const { ${WORK} return t; }`,
        "bridge-needs-body",
    ],
    [
        "a friendship from another namespace",
        `namespace app { struct Spy; }
        class Safe { int code = 1; friend struct app::Spy; };
        namespace app {
        struct Spy { mutable int total; int read(const Safe& safe) const; };
        int Spy::read(const Safe& safe) const { ${WORK} return safe.code; }
        }`,
        "bridge-access",
    ],
])("leaves %s in C++", async (_, text, reason) => {
    const { units } = await bridge(text);
    expect(units.filter(({ outcome }) => outcome === "bridged")).toEqual([]);
    expect(units.map((unit) => unit.reason?.id)).toContain(reason);
});

test("a nested class reaches the members of the class around it", async () => {
    const { text } = await bridge(`class Outer {
    static const int limit = 3;
    mutable int seen;
    struct Inner { int total; Inner* grow(); };
};
Outer::Inner* Outer::Inner::grow() { ${WORK} total += limit; Inner* same = this; return same; }`);
    expect(text).toContain("grow: (inout self: Outer::Inner) -> *Outer::Inner");
    expect(text).toContain("self.total += Outer::limit;");
    expect(text).toContain("same: *Outer::Inner = self&;");
});

test("a static and a plain overload that would collide get different names", async () => {
    const { text } =
        await bridge(`struct Gate { mutable int total; int open(); static int open(Gate& gate); };
int Gate::open() { ${WORK} return total; }
int Gate::open(Gate& gate) { int total = gate.open(); ${WORK} return total; }`);
    expect(text).toContain("GateImpl::open_1(*this)");
    expect(text).toContain("GateImpl::open_2(gate)");
});
