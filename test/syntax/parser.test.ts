import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
    parse,
    parseDeclarations,
    parseExpression,
    parseStatement,
    parseStatements,
    parseType,
} from "../../src/syntax/parser.js";
import { CHILD_FIELDS, clone, findAll, isType, walk } from "../../src/syntax/walk.js";
import { errorsOf, shape } from "./support.js";

const sample = readFileSync(new URL("sample.cpp2", import.meta.url), "utf8");

describe("expressions", () => {
    test.each([
        ["a + b * c - d", "{a + {b * c} - d}"],
        ["a < b <= c == d", "{{a < b <= c} == d}"],
        ["a * b", "{a * b}"],
        ["a* b", "{a * b}"],
        ["p* = 6", "{Postfix*[p] = 6}"],
        ["p*=6", "{p *= 6}"],
        ["a & -a", "{Postfix&[a] - a}"],
        ["a & (-a)", "{a & List[Prefix-[a]]}"],
        ["fp*(x)", "{fp * List[x]}"],
        ["p** * q*", "{Postfix*[Postfix*[p]] * Postfix*[q]}"],
        ["f<1>(x)", "Call[f<1> x]"],
        ["f <1>(x)", "{f < 1 > List[x]}"],
        ["i<n && j", "{{i < n} && j}"],
        ["g(a<b, c>(d))", "Call[g Call[a<b c> d]]"],
        ["g(a<b, c)", "Call[g {a < b} c]"],
        ["v<w<int>>()", "Call[v<w<int>>]"],
        [
            "f<*int, const T, (x: T) -> R>",
            "f<PointerType[NamedType[int]] ConstType[NamedType[T]] FunctionType[Signature[Parameter[x NamedType[T]] ReturnType[NamedType[R]]]]>",
        ],
        ["x>>y", "{x >> y}"],
        ["x >>= y >= z", "{x >>= {y >= z}}"],
        ["-a.b..c()[1]++", "Prefix-[Postfix++[Subscript[Call[Member..[Member.[a b] c]] 1]]]"],
        ["-x as long + 1", "{As[Prefix-[x] NamedType[long]] + 1}"],
        ["x is T && y", "{Is[x NamedType[T]] && y}"],
        ["x is 1 && y", "Is[x {1 && y}]"],
        ["a + 1 ..< n + 1", "{a + Range..<[1 {n + 1}]}"],
        ["f(move a, move, out b, forward(c),)", "Call[f move:a move out:b Call[forward c]]"],
        ["(out << ... << xs)", "List[{out << Ellipsis[] << xs}]"],
        ["f(xs...) + sizeof...(xs)", "{Call[f Postfix...[xs]] + SizeofPack[xs]}"],
        ["x.::A::f", "Member.[x ::A::f]"],
        [":(x) = x;(1)", "Call[FunctionExpression[Signature[Parameter[x]] x] 1]"],
        [":T = 1; as U", "As[ObjectExpression[NamedType[T] 1] NamedType[U]]"],
    ])("%s", (text, expected) => expect(shape(parseExpression(text).node)).toBe(expected));
});

describe("statements", () => {
    test.each([
        ["(f)(3);", "ParameterizedStatement[Parameter[f] List[3]]"],
        ["(f*)(3);", "Call[List[Postfix*[f]] 3]"],
        ["(a, b + c).f();", "Call[Member.[List[a {b + c}] f]]"],
        ["if a { } else if b { } else { }", "If[Branch[a Block[]] Branch[b Block[]] Block[]]"],
        ["l: do { break l; } next i++ while a;", "DoWhile[l Block[Jump[l]] Postfix++[i] a]"],
        ["for p* do (x) f(x);", "For[Postfix*[p] Parameter[x] Call[f x]]"],
        ["assert<g, on>(c, m);", "Contract[g on c m]"],
        ["x: const = 1;", "ObjectDeclaration[x ConstType[WildcardType[]] 1]"],
        ["x :== 1;", "ObjectAlias[x 1]"],
        ["g: () requires a != b == 1;", "FunctionDeclaration[g Signature[] {a != b} 1]"],
    ])("%s", (text, expected) => expect(shape(parseStatement(text).node)).toBe(expected));

    test("one ';' ends both a function expression and the statement around it", () => {
        const text = "f := :() = 1; (copy i := 0) g(i);";
        const [declaration, next] = parseStatements(text).node;
        expect(text.slice(declaration.start, declaration.end)).toBe("f := :() = 1;");
        expect(declaration.initializer).toMatchObject({
            end: 12,
            body: { end: 12, omitsSemicolon: true },
        });
        expect(next.kind).toBe("ParameterizedStatement");
    });
});

describe("interpolations", () => {
    const found = (text) =>
        findAll(parseExpression(text).node, "Interpolation").map((item) => [
            text.slice(item.start, item.end),
            text.slice(item.expression.start, item.expression.end),
            item.format,
        ]);

    test.each([
        [
            '"a (b) (f(x))$ (n::y:>4)$"',
            [
                ["(f(x))$", "f(x)", undefined],
                ["(n::y:>4)$", "n::y", ">4"],
            ],
        ],
        ['"(g(\\"a\\") + b)$"', [['(g(\\"a\\") + b)$', 'g(\\"a\\") + b', undefined]]],
        [`"('\\n')$"`, [["('\\n')$", "'\\n'", undefined]]],
        ['$R"x(\n(f("a"))$)x"', [['(f("a"))$', 'f("a")', undefined]]],
        ['R"((x)$)"', []],
        ['"(x)\\044"', []],
    ])("%s", (text, expected) => expect(found(text)).toEqual(expected));

    test("an error inside one points at its place in the file", () => {
        const text = 'f: () = { g("\\"(h(\\"a\\") + )$"); }\n';
        expect(errorsOf(text)).toMatchObject([{ start: text.indexOf(")$") }]);
    });
});

describe("a whole file", () => {
    const { file, diagnostics } = parse(sample);

    test("the sample is valid and holds every kind of node", () => {
        const kinds = new Set();
        walk(file, (node) => void kinds.add(node.kind));
        expect(diagnostics).toEqual([]);
        expect([...kinds].sort()).toEqual(Object.keys(CHILD_FIELDS).sort());
    });

    test("sections tile the text, and comments come from the Cpp2 only", () => {
        expect(file.sections.map(({ start, end }) => sample.slice(start, end)).join("")).toBe(
            sample,
        );
        expect(file.comments.map((comment) => comment.text)).toEqual([
            "// Every kind of node appears below.",
            "/* block */",
        ]);
    });

    test("CRLF gives the same tree", () => {
        const crlf = parse(sample.replaceAll("\n", "\r\n"));
        expect(crlf.diagnostics).toEqual([]);
        expect(shape(crlf.file)).toBe(shape(file));
    });

    test("a clone is equal and shares no node", () => {
        const copy = clone(file);
        const originals = new Set();
        walk(file, (node) => void originals.add(node));
        expect(copy).toEqual(file);
        walk(copy, (node) => void expect(originals.has(node)).toBe(false));
    });

    test("a walk gives the ancestors, and skips children on request", () => {
        const seen = [];
        walk(parseExpression("f(g(x))").node, (node, ancestors) => {
            seen.push(`${ancestors.length}${node.kind}`);
            return node.kind !== "Name" && ancestors.length < 2;
        });
        expect(seen).toEqual(["0Call", "1Name", "1Argument", "2Call"]);
    });
});

describe("fragments", () => {
    test("members may be bare names only in a type", () => {
        expect(parseDeclarations("red; using a::b;").node).toMatchObject([{ isBare: true }, {}]);
        expect(parseDeclarations("red;", "namespace").node).toBeUndefined();
    });

    test("text left over is an error", () => {
        expect(isType(parseType("*const T").node)).toBe(true);
        expect(parseType("int x")).toMatchObject({ node: undefined, diagnostics: [{ start: 4 }] });
    });
});

const checkout = process.env.CPPFRONT_SOURCE;

test.skipIf(!checkout)("cppfront's own valid sources parse without an error", () => {
    const files = ["regression-tests", "source", "include"].flatMap((folder) =>
        readdirSync(join(checkout, folder))
            .filter((name) => /\.(cpp2|h2)$/.test(name) && !name.includes("-error"))
            .map((name) => join(checkout, folder, name)),
    );
    expect(files.length).toBeGreaterThan(100);
    expect(files.filter((path) => errorsOf(readFileSync(path, "utf8")).length > 0)).toEqual([]);
});
