import { describe, expect, test } from "vitest";
import { hasCxx } from "../support/cxx.js";
import { compilers, generate, migrated, outputOf, textOf } from "./fixture.js";

/** `expected` is what the project prints as C++. */
function testBehaviour(name, flags, expected, options) {
    for (const compiler of compilers) {
        test.skipIf(!hasCxx || !compiler.isAvailable)(
            `prints the same through ${compiler.name}`,
            async () => {
                const folder = await migrated(name, flags);
                expect(await outputOf(folder, await generate(folder, compiler), options)).toBe(
                    expected,
                );
            },
        );
    }
}

describe("a class in a header and a source file", () => {
    test("becomes one type, with the comments of both", async () => {
        const text = textOf(await migrated("merged"), "queue.h2");
        expect(text).toContain("class QUEUE_API Queue;");
        expect(text).toContain("/// What became of a job. enum Outcome");
        expect(text).toContain(
            "/// Adds a job at the end. // Names may repeat. push: (inout this, name: std::string)",
        );
        expect(text).toContain("batch: int == 2;");
        expect(text).not.toContain("Queue::");
    });

    testBehaviour("merged", [], "a+b+ | 1\nleft  after 2\nran\n1\nleft c+ after 2\n", {
        separately: true,
    });
});

describe("bridged bodies", () => {
    test("reach members through self and the class's name", async () => {
        const text = textOf(await migrated("bridged", ["--bridge"]), "pool.cpp2");
        for (const piece of [
            "construct: (inout self: Pool, count: int)",
            "self.slots..back().state = Pool::busy;",
            "it: Pool::Slots::const_iterator",
            "self..Resource::weight()",
            "Pool::scale()",
            "(in_ref self: Pool) -> forward const Pool::Slot",
            "self&$*.touched",
            "made_so_far: (twice: bool)",
            "int Pool::total(int extra) const noexcept { return PoolImpl::total(*this, extra); }",
            "PoolImpl::describe_1(*this, std::move(prefix), trace);",
            "PoolImpl::operator_add(*this, size);",
            "PoolImpl::destroy(*this);",
            "PoolImpl::stamp(*this, std::move(token));",
            "AuditorImpl::audit(*this, pool);",
        ]) {
            expect(text).toContain(piece);
        }
    });

    testBehaviour(
        "bridged",
        ["--bridge"],
        [
            "opened 2 of pool 1",
            "writable 2 24",
            "writable 2 78",
            "read-only 3 182",
            "5",
            "--pool 1/3--",
            "214",
            "2",
            "12 19",
            "closed 3 slots, touched 4 times",
            "",
        ].join("\n"),
    );
});
