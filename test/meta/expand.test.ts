import { expect, test } from "vitest";
import { expandMetafunctions } from "../../src/compile/meta/expand.js";
import { setOf } from "./support.js";

const metafunctions = setOf({
    sized: (type) => type.add_member(`count: () -> int = ${type.get_members().length};`),
    made: (type) => type.add_member("operator=: (out this, a: char, b: char) = { }"),
    slim: (type) => type.get_fields()[0].remove(),
    closing: (type) => type.add_member("operator=: (move this) = { }"),
});
const expand = (source: string) => expandMetafunctions(source, { metafunctions });

test("a file with only standard metafunctions is left as it is", () => {
    const source = "t:   @value type={ }\nr: @regex type = { }\n";
    expect(expand(source)).toEqual({ text: source, diagnostics: [] });
});

test("comments, C++ and standard metafunctions stay", () => {
    const source = `int  legacy ;

// A thing.
t: @slim @value @sized type = {
    old: int = 0;
    n: int = 1; // why
}
`;
    expect(expand(source).text).toBe(`int  legacy ;

// A thing.
t: @value type = {
    n: int = 1; // why

    count: () -> int = 4;
}
`);
});

test("a standard metafunction that would refuse the result is expanded too", () => {
    const { text } = expand("t: @struct @made type = { n: int = 0; }\n");
    expect(text).toMatch(/^t: @cpp1_rule_of_zero type = \{\n {4}public n: int = 0;/);
    expect(text).toContain("(implicit out this, forward n_: int)");
    expect(text).toContain("(out this, a: char, b: char)");
});

test("cppfront's experiments are left for cppfront", () => {
    expect(expand("t: @sized @regex type = { }\n").text).toMatch(/^t: @regex type = \{\s+count/);
});

test("line ends are kept", () => {
    expect(expand("t: @sized type = {\r\n}\r\n").text).toMatch(/^([^\r\n]*\r\n){3,}$/);
});

test("a copied member keeps the comments inside it", () => {
    const { text } = expand("a: type = { f: () = { /* note */ } }\nt: @mixin<a> type = { }\n");
    expect(text!.match(/note/g)).toHaveLength(2);
});

test.each([
    ["t: @sized type = {", /./],
    ["t: @absent type = { }", /^unknown-metafunction$/],
    ["t: @struct @closing type = { }", /^metafunction-inexpressible$/],
])("%s gives an error and no text", (source, id) => {
    const { text, diagnostics } = expand(source);
    expect(text).toBeUndefined();
    expect(diagnostics[0].id).toMatch(id);
});
