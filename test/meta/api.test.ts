import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/compile/index.js";
import { loadMetafunctions } from "../../src/compile/meta/load.js";
import { inScratch } from "../support/cxx.js";
import { apply, errorsIn, probe, setOf } from "./support.js";

const names = (declarations) => declarations.map((declaration) => declaration.name());

describe("queries", () => {
    const SHAPE = `
geo: namespace = {
    shape: @probe<*int, 1 + 2, "x"> <T, N: int = 2> type = {
        this: base<T>;
        size: const T = N;
        unit: type == double;
        inner: type = { }
        draw: (virtual this);
        scale: (inout this, by: T = 1, forward rest...) -> forward T;
        split: (this) -> (low: int, high: int);
        twice: (this) = size * 2;
        operator==: (this, that) -> bool;
    }
}`;

    test("a type's parts", () => {
        const answers = probe(SHAPE, (type) => ({
            arguments: type.get_arguments(),
            parent: type.get_parent().name(),
            templates: type.get_template_parameters().map((parameter) => parameter.source()),
            bases: type.get_bases().map((base) => base.type()),
            fields: type
                .get_fields()
                .map((f) => [f.type(), f.initializer(), f.is_const(), f.get_access()]),
            nested: names([...type.get_member_aliases(), ...type.get_member_types()]),
            unfinished: names(type.get_member_functions_needing_initializer()),
        }));
        expect(answers).toEqual({
            arguments: ["*int", "1 + 2", '"x"'],
            parent: "geo",
            templates: ["T", "N: int = 2"],
            bases: ["base<T>"],
            fields: [["const T", "N", true, "private"]],
            nested: ["unit", "inner"],
            unfinished: ["scale", "split"],
        });
    });

    test("a function's parts", () => {
        const [results, parameters] = probe(SHAPE, (type) => [
            type.get_member_functions().map((f) => f.get_return_clause()),
            type
                .get_member_functions()[1]
                .get_parameters()
                .map((p) => [
                    p.get_passing_style(),
                    p.name(),
                    p.type(),
                    p.initializer(),
                    p.is_variadic(),
                ]),
        ]);
        expect(results).toEqual([
            "void",
            "forward T",
            "(low: int, high: int)",
            "forward _",
            "bool",
        ]);
        expect(parameters).toEqual([
            ["inout", "this", "_", "", false],
            ["in", "by", "T", "1", false],
            ["forward", "rest", "_", "", true],
        ]);
    });

    test.each(["@probe @flag_enum", "@flag_enum @probe"])("enumerators under %s", (applied) => {
        const found = probe(`t: ${applied} type = { a; b := 8; }`, (type) =>
            type.get_enumerators(),
        );
        expect(names(found)).toEqual(["a", "b"]);
        expect(found[1].initializer()).toBe("8");
    });

    test("a type defined later is complete, and its text is adapted", () => {
        const source = `
t: @probe type = { }
geo: namespace = { unit: type == int; }
geo: namespace = { box: @value <T, U: type = T> type = { id: type == int; } }`;
        const answers = probe(source, (type) => {
            const box = type.resolve_type("geo::box<long>");
            const text = 'f: (T: U, b: box, c: box<id>) -> unit = x.T + "(sizeof(T))$ T";';
            return [box.type.has_member("operator<=>"), box.qualify(text)];
        });
        expect(answers).toEqual([
            true,
            'f: (T: long, b: geo::box<long>, c: geo::box<geo::box<long>::id>) -> geo::unit = x.T + "(sizeof(long))$ T";',
        ]);
    });

    test("source() shows the changes", () => {
        const text = probe(
            "t: @probe type = { private f: (virtual inout this) /* why */ -> int; }",
            (type) => {
                const [f] = type.get_member_functions();
                expect(f.make_public()).toBe(false);
                f.set_access("protected");
                f.make_nonvirtual();
                f.add_initializer("{ return 1; }");
                f.set_body("== { return 2; }");
                f.add_statement("g();");
                return f.source().replace(/\s+/g, " ").trim();
            },
        );
        expect(text).toBe("protected f: (inout this) /* why */ -> int == { g(); return 2; }");
    });
});

test("@print lists what the metafunctions before it made", () => {
    const source = "shape: @interface @print type = { grow: (inout this, by: *int) -> int; }";
    expect(apply(source).printed.replace(/ +$/gm, "")).toBe(`

shape:/* @interface @print */ type =
{
    public grow:(
        virtual inout this,
        in by: * int,
    ) -> move int;

    operator=:(out this, ) =
    {
    }

    protected operator=:(
        out this,
        in that,
    ) =
    {
    }

    operator=:(virtual move this, ) =
    {
    }
}
`);
});

test("@sample_traverser outlines the tree", () => {
    expect(apply("t: @sample_traverser type = { n: int = 1 + 2; }").printed).toMatch(
        /\n {4}Binary \+\n {6}Literal 1\n {6}Literal 2\n$/,
    );
});

describe("a fault is an error at the @name", () => {
    const SOURCE = "other: type = { n: int; }\nt: @mine type = { f: (this) = { } }";
    test.each([
        [(t) => t.add_member("x: int = ;"), /not valid Cpp2: .*\n {4}\| x: int = ;$/],
        [(t) => t.add_member(7), /expected Cpp2 text/],
        [(t) => t.get_members()[0].add_initializer("{ }"), /already has a body/],
        [(t) => t.get_members()[0].set_body("{ oops"), /\| \{ oops$/],
        [(t) => t.get_members()[0].as_object(), /'f' is not an object/],
        [(t) => t.get_members()[0].set_access("open"), /cannot have the access/],
        [(t) => t.resolve_type("other").type.add_member("m: int;"), /outside 't'/],
        [(t) => t.remove(), /not a member of a type/],
        [(t) => t.get_things(), /threw TypeError/],
        [(t) => t.require(false, "my reason"), /my reason$/],
        [(t) => t.apply("mine"), /nest more than/],
        [(t) => t.add_member("inner: @mine type = { }"), /nest more than/],
        [async () => Promise.reject(new Error("late")), /asynchronous/],
    ])("%s", (mine, message) => {
        const errors = errorsIn(SOURCE, { mine });
        expect(errors).toEqual([expect.stringMatching(message)]);
        expect(errors[0]).toMatch(/^@mine: @mine: /);
    });

    test("also when it is found after parsing", () => {
        const mine = (type) => type.add_member("g: () -> int = { n: int; return n; }");
        const { diagnostics } = compile(SOURCE, { metafunctions: setOf({ mine }) });
        expect(diagnostics).toMatchObject([
            { start: SOURCE.indexOf("@"), message: expect.stringContaining("| g: () -> int = {") },
        ]);
    });
});

describe("loading", () => {
    const load = (...modules: string[]) =>
        inScratch((folder) =>
            loadMetafunctions(
                modules.map((code, index) => {
                    writeFileSync(join(folder, `${index}.mjs`), code);
                    return join(folder, `${index}.mjs`);
                }),
            ),
        );

    test("takes named and default exports", async () => {
        const loaded = await load(
            "export const limit = 1; export function a() {} export default { delete() {} };",
            "export default function b() {}",
        );
        expect([...loaded.keys()].sort()).toEqual(["a", "b", "delete"]);
    });

    test.each([
        [["export const a = ("], /0\.mjs: cannot be loaded/],
        [["throw new Error('broken')"], /0\.mjs: .*broken/],
        [["export default 1;"], /exports no named function/],
        [["export function value() {}"], /standard metafunction/],
        [["export function a() {}", "export function a() {}"], /1\.mjs: 'a' is also defined by/],
    ])("refuses %j", (modules, message) => expect(load(...modules)).rejects.toThrow(message));

    test("refuses a missing file", () =>
        expect(loadMetafunctions(["absent.mjs"])).rejects.toMatchObject({ name: "InputError" }));
});
