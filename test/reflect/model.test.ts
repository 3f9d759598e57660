import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as meta from "../../src/reflect/index.js";
import { cpp2, project } from "../support/project.js";
import { fixture, migrated } from "./support.js";

const shapes = fixture("shapes.h");
const describeText = (text, path = "types.h") => meta.reflect({ sources: [{ path, text }] });
const identifiers = (infos) => infos.map(meta.identifier_of);

test("a class has the same description before and after migration", async () => {
    const before = await describeText(shapes);
    expect(before.types).toHaveLength(6);
    expect(await describeText(await migrated(shapes), "shapes.h2")).toEqual(before);
});

test("describes members whatever their spelling", async () => {
    const circle = meta.reflect_type(await describeText(shapes), "geo::Circle");
    const member = (name) => circle.members.find((each) => each.identifier === name);
    expect(circle).toMatchObject({ parent: "geo", isAbstract: false, isComplete: true });
    expect(member("area")).toMatchObject({ isVirtual: true, isConst: true, returnType: "double" });
    expect(member("id").access).toBe("private");
    expect(member("center").type).toBe("geo::Circle::Center");
    expect(member("cells").type).toBe("std::array<int, 3>");
    expect([...member("label").parameters, ...member("measure").parameters]).toEqual([
        {
            kind: "parameter",
            identifier: "prefix",
            type: "std::string",
            passing: "in",
            hasDefault: false,
        },
        {
            kind: "parameter",
            identifier: "suffix",
            type: "std::string",
            passing: "in",
            hasDefault: true,
        },
        {
            kind: "parameter",
            identifier: "into",
            type: "double",
            passing: "inout",
            hasDefault: false,
        },
    ]);
});

test("answers the queries of C++26, also from saved JSON", async () => {
    const reflection = meta.readReflection(JSON.stringify(await describeText(shapes)));
    const circle = meta.reflect_type(reflection, "geo::Circle");
    const fields = meta.nonstatic_data_members_of(circle);
    expect(identifiers(fields)).toEqual(["radius", "color", "serial", "cells", "center", "id"]);
    expect(meta.display_string_of(meta.type_of(fields[2]))).toBe("unsigned long long");
    expect(meta.enumerators_of(meta.type_of(fields[1])).map((each) => each.value)).toEqual([
        0, 5, 6,
    ]);
    expect(meta.type_of(meta.bases_of(circle)[0])).toMatchObject({
        identifier: "Shape",
        isAbstract: true,
    });
    expect(meta.parent_of(fields[0])).toBe(circle);
    expect(meta.parent_of(meta.members_of(circle).at(-1))).toBe(circle);
    expect(identifiers(meta.members_of(meta.parent_of(circle)))).toEqual([
        "Box",
        "Circle",
        "Color",
        "Counter",
        "Shape",
    ]);
    expect(() => identifiers(meta.members_of(circle))).toThrow(
        "This constructor has no identifier",
    );
});

test("describes what only Cpp2 has", async () => {
    const { types } = await describeText(
        `Mode: @flag_enum<u8> type = { read; write; }
Base: type = { }
Tool: type = {
    public early: i32 = 1;
    this: Base = ();
    run: (this, out made: int, move text: std::string, forward any) = { made = 1; _ = text; _ = any; }
}`,
        "types.cpp2",
    );
    const [, mode, tool] = types;
    expect(types.map((type) => type.identifier)).toEqual(["Base", "Mode", "Tool"]);
    expect(mode).toMatchObject({
        kind: "enum",
        underlyingType: "std::uint8_t",
        enumerators: [{ value: 1 }, { value: 2 }],
    });
    expect(identifiers(meta.bases_of(tool))).toEqual(["Base"]);
    expect(tool.members[0]).toMatchObject({ identifier: "early", type: "std::int32_t" });
    expect(tool.members.at(-1).parameters.map((each) => each.passing)).toEqual([
        "out",
        "move",
        "forward",
    ]);
});

test("refuses lone carriage returns rather than describing nothing", async () => {
    await expect(describeText("// a\rstruct S { };\r")).rejects.toThrow("types.h");
});

test("says what it cannot know", async () => {
    const { types } = await describeText(
        `enum E : unsigned long long { a = UNSEEN, b = 1ull << 63 }; class S { Q_OBJECT\n int m; };`,
    );
    expect(types[0].enumerators.map((each) => each.value)).toEqual([
        undefined,
        "9223372036854775808",
    ]);
    expect(types[1].isComplete).toBe(false);
});

test.each([
    ["{", "it is not JSON"],
    ["null", "it is not the output of 'cpp2 reflect'"],
    ['{"format":"cpp2kit-reflection","version":2,"types":[]}', "it has format version 2"],
])("refuses to read %s", (json, message) => {
    expect(() => meta.readReflection(json, "saved.json")).toThrow(`saved.json: ${message}`);
});

describe("cpp2 reflect", () => {
    test("describes only the named files, with names from the files around them", async () => {
        const root = project({
            "include/id.h2": "Id: type == long;\nUnlisted: type = { }\n",
            "src/user.h": '#include "id.h"\nstruct User { Id id; void rename(const char*); };\n',
            "src/user.cpp": '#include "user.h"\nvoid User::rename(const char* name) { }\n',
        });
        const { stdout, status } = await cpp2(root, ["reflect", "src/user.h", "-I", "include"]);
        const { version, types } = JSON.parse(stdout);
        expect([status, version, types.length]).toEqual([0, 1, 1]);
        expect(types[0].members).toMatchObject([
            { type: "long" },
            { kind: "constructor" },
            { parameters: [{ identifier: "name" }] },
        ]);
    });

    test("writes a registration, lists omissions, and overwrites only its own output", async () => {
        const root = project({
            "lib/a.h": "struct A { int bits : 2; int m; };\n",
            "mine.cpp": "int x;\n",
        });
        const written = await cpp2(root, ["reflect", "lib", "--emit", "rttr", "-o", "out.cpp"]);
        expect(written.stderr).toBe("cpp2: not registered: A::bits: it has no pointer to member\n");
        expect(readFileSync(join(root, "out.cpp"), "utf8")).toContain('#include "lib/a.h"');
        expect(
            (await cpp2(root, ["reflect", "lib", "--emit", "entt", "-o", "out.cpp"])).status,
        ).toBe(0);
        expect((await cpp2(root, ["reflect", "lib", "-o", "mine.cpp"])).status).toBe(2);
        expect(readFileSync(join(root, "mine.cpp"), "utf8")).toBe("int x;\n");
    });

    test.each([
        ["missing.h", /missing\.h/],
        ["bad.cpp2", /bad\.cpp2: line 2: /],
    ])("names %s in its error", async (name, message) => {
        const { stderr, status } = await cpp2(project({ "bad.cpp2": "\nT: type = { x: ; }\n" }), [
            "reflect",
            name,
        ]);
        expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    });
});
