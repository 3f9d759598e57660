// Generates Cpp2 trees with no parentheses of their own, and so, once printed, programs.
import fc from "fast-check";
import * as b from "../../src/syntax/build.js";

const { node } = b;
const pick = fc.constantFrom;
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const some = (arbitrary, minLength = 0, maxLength = 3) =>
    fc.array(arbitrary, { minLength, maxLength });
const make = (kind, fields) => fc.record(fields).map((values) => node(kind, { ...values }));
const fixed = fc.constant;

const word = pick("a", "b", "p", "count", "first_element", "a_rather_long_name_for_a_thing");
const part = word.map((text) => b.part(text));

// prettier-ignore
const OPERATOR_LEVELS = [
    ["*", "/", "%"], ["+", "-"], ["<<", ">>"], ["<=>"], ["<", ">", "<=", ">="], ["==", "!="],
    ["&"], ["^"], ["|"], ["&&"], ["||"],
];

const leaf = fc.oneof(
    { weight: 4, arbitrary: word.map((text) => b.name(text)) },
    pick("this", "::global", "std::npos", "i32").map((text) => b.name(text)),
    pick("0", "42", "1'000").map((text) => b.literal("integer", text)),
    fixed(b.literal("boolean", "true")),
    some(pick('"text"', '"size: "', '"the end of a longer line\\n"'), 1, 2).map((pieces) =>
        b.stringLiteral(...pieces),
    ),
);

export const { expression, statement, declaration } = fc.letrec((tie) => {
    const [value, type, block] = [tie("expression"), tie("type"), tie("block")];
    const recursive = (maxDepth, ...choices) =>
        fc.oneof({ maxDepth, depthSize: "medium", depthIdentifier: "tree" }, ...choices);
    const args = some(value.map((item) => b.argument(item)));
    const typeName = pick("int", "T", "std::string").map((text) => b.namedType(text));
    const simpleType = fc.oneof(typeName, type);
    const parameter = make("Parameter", {
        passing: maybe(pick("copy", "inout")),
        name: part,
        isVariadic: fixed(false),
        type: maybe(typeName),
    });
    const initialized = make("Parameter", {
        passing: fixed("copy"),
        name: part,
        isVariadic: fixed(false),
        initializer: value,
    });
    const contract = (keyword) =>
        make("Contract", { keyword, flags: fixed([]), condition: value, message: maybe(leaf) });
    const signature = (contracts) =>
        make("Signature", {
            parameters: some(parameter),
            throws: fixed(false),
            returns: maybe(make("ReturnType", { type: simpleType })),
            contracts,
        });
    const expressionStatement = value.map(b.statement);
    const loop = { label: maybe(part), next: maybe(value), body: block };
    const control = fc.oneof(
        make("If", {
            branches: some(
                make("Branch", { isConstexpr: fixed(false), condition: value, body: block }),
                1,
                2,
            ),
            otherwise: maybe(block),
        }),
        make("While", { ...loop, condition: value }),
        make("DoWhile", { ...loop, condition: value }),
        make("For", { ...loop, range: value, parameter }),
    );
    const variable = make("ObjectDeclaration", {
        name: part,
        isStatic: fixed(false),
        type: maybe(typeName),
        initializer: value,
    });
    const func = make("FunctionDeclaration", {
        name: part,
        signature: signature(some(contract(pick("pre", "post")), 0, 2)),
        requires: maybe(value),
        isConstexpr: fc.boolean(),
        body: fc.oneof(block, block, expressionStatement),
    });
    const chain = pick(...OPERATOR_LEVELS).chain((signs) =>
        fc.tuple(value, some(fc.tuple(pick(...signs), value), 1, 2)).map(([first, rest]) =>
            node("Binary", {
                operands: [first, ...rest.map(([, operand]) => operand)],
                operators: rest.map(([sign]) => sign),
            }),
        ),
    );
    return {
        type: recursive(
            6,
            typeName,
            make("PointerType", { pointee: simpleType }),
            some(fc.oneof(simpleType, value), 1, 2).map((items) =>
                b.namedType("std::array", items),
            ),
            make("DecltypeType", { keyword: fixed("decltype"), expression: value }),
        ),
        expression: recursive(
            6,
            { weight: 3, arbitrary: leaf },
            { weight: 4, arbitrary: chain },
            make("Binary", {
                operands: fc.tuple(value, value),
                operators: some(pick("=", "+=", ">>="), 1, 1),
            }),
            make("Prefix", { operator: pick("!", "-", "+"), operand: value }),
            {
                weight: 2,
                arbitrary: make("Postfix", {
                    operator: pick("*", "*", "&", "++", "~"),
                    operand: value,
                }),
            },
            { weight: 2, arbitrary: make("Call", { callee: value, arguments: args }) },
            make("Subscript", {
                object: value,
                arguments: some(
                    value.map((item) => b.argument(item)),
                    1,
                    1,
                ),
            }),
            make("Member", {
                object: value,
                operator: pick(".", ".."),
                name: word.map((text) => b.name(text)),
            }),
            some(value, 2).map(b.list),
            make("Range", { first: value, operator: pick("..<", "..="), last: value }),
            make("Is", { operand: value, pattern: fc.oneof(typeName, value) }),
            make("As", { operand: value, type: simpleType }),
            make("ObjectExpression", { type: typeName, initializer: value }),
            make("FunctionExpression", {
                signature: signature(fixed([])),
                isConstexpr: fixed(false),
                body: fc.oneof(block, expressionStatement),
            }),
            make("Inspect", {
                isConstexpr: fixed(false),
                subject: value,
                resultType: typeName,
                alternatives: some(
                    make("Alternative", {
                        keyword: fixed("is"),
                        pattern: value,
                        body: expressionStatement,
                    }),
                    1,
                ),
            }),
        ),
        block: fc
            .tuple(some(tie("statement")), fc.boolean())
            .map(([statements, oneLine]) => ({ ...b.block(statements), trivia: { oneLine } })),
        statement: recursive(
            4,
            { weight: 2, arbitrary: expressionStatement },
            variable,
            make("Return", { value: maybe(value) }),
            contract(fixed("assert")),
            { weight: 2, arbitrary: control },
            make("ParameterizedStatement", {
                parameters: some(initialized, 1, 2),
                body: fc.oneof(control, block),
            }),
            make("Try", {
                body: block,
                handlers: some(
                    make("Handler", { parameter: fixed(b.parameter("_")), body: block }),
                    1,
                    2,
                ),
            }),
        ),
        declaration: fc.oneof(
            { weight: 3, arbitrary: func },
            variable,
            make("ObjectAlias", { name: part, type: typeName, value }),
            make("TypeAlias", { name: part, type }),
            make("TypeDeclaration", {
                name: part,
                isFinal: fc.boolean(),
                members: some(fc.oneof(variable, func)),
            }),
            make("NamespaceDeclaration", { name: part, members: some(func) }),
        ),
    };
});

/** CI runs a fixed seed; FUZZ_RUNS multiplies the runs and draws a fresh seed. */
export function runs(count) {
    const factor = Number(process.env.FUZZ_RUNS);
    // Shrinking a whole program takes minutes.
    const options = { numRuns: count * (factor || 1), endOnFailure: true };
    return factor ? options : { ...options, seed: 2024 };
}

const LAYOUT_FIELDS = new Set(["start", "end", "trivia", "omitsSemicolon"]);

/** What a tree means: without offsets, grouping parentheses, or the choice of type against name. */
export function meaning(tree) {
    if (Array.isArray(tree)) return tree.map(meaning);
    if (typeof tree !== "object") return tree;
    if (tree.kind === "NamedType") return meaning(tree.name);
    if (tree.literalKind === "boolean") return meaning(b.name(tree.text));
    if (tree.kind === "DecltypeType") return meaning(b.call(tree.keyword, [tree.expression]));
    if (tree.kind === "List" && tree.items.length === 1) return meaning(tree.items[0].value);
    const fields = Object.entries(tree).filter(
        ([name, value]) => value && !LAYOUT_FIELDS.has(name),
    );
    const result = Object.fromEntries(fields.map(([name, value]) => [name, meaning(value)]));
    const first = result.operands?.[0];
    const level = OPERATOR_LEVELS.find((signs) => signs.includes(result.operators?.[0]));
    const isComparison = /^([<>]=?|[=!]=|<=>)$/.test(level?.[0]);
    if (!level?.includes(first?.operators?.[0]) || isComparison) return result;
    return {
        ...result,
        operands: [...first.operands, ...result.operands.slice(1)],
        operators: [...first.operators, ...result.operators],
    };
}
