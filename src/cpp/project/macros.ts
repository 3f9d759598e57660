/** What a macro expands to at a place. */
import type * as cpp from "../ast.js";
import { STANDARD_MACROS } from "../library/macros.js";
import type { Model } from "../model.js";
import { entitiesNamed } from "../names/resolve.js";
import type { Macro } from "../program.js";
import { readFragment } from "../read/file.js";
import { identifiersIn, lex } from "../read/lexer.js";
import { memoized } from "../search.js";
import { findAll, walk } from "../walk.js";
import type { MacroDefinition } from "./macro-table.js";

/** From the best to the worst. */
const SHAPES: Macro["shape"][] = ["closed-expression", "open-expression", "statement", "other"];
const OPEN_KINDS = /^(?:Binary|Assignment|Conditional|Comma|Throw|Delete|New)$/;

/** The offset that decides what a node can see; a whole file stands for its end. */
export function offsetOf(place: cpp.Node): number {
    return place.kind === "File" ? place.text.length : place.start;
}

/** Parses a macro's body so that its names are looked up where the macro is used. */
function parseBody<Form extends "type" | "expression" | "block">(
    m: Model,
    text: string,
    form: Form,
    place: cpp.Node,
    parameters: string[] = [],
): ReturnType<typeof readFragment<Form>> {
    const file = m.fileOf(place);
    const around = m.symbols.surroundings(file);
    const offset = offsetOf(place);
    const node = readFragment({ path: file.path, text }, form, place, {
        ...around,
        macroRole: (word) => around.macroRole(word, offset),
        kindOf: (path) =>
            parameters.includes(path.join("::")) ? "value" : around.kindOf(path, place, offset),
    });
    if (!node) return undefined;
    walk(node, (inner) => void (inner.start = inner.end = offset));
    node.parent = place;
    return node;
}

function standsForType(m: Model, text: string, role: string | undefined, place: cpp.Node): boolean {
    const path = /^[\w:]*/.exec(text)![0].split("::");
    const leadsWithType = m.symbols.kindOf(path, place, offsetOf(place))?.startsWith("type");
    if (role !== "type" && !(role === "other" && leadsWithType)) return false;
    // `T(1)` and `T()` are values.
    const kind = parseBody(m, text, "type", place)?.kind;
    return kind !== undefined && kind !== "FunctionType" && kind !== "ArrayType";
}

function shapeOf(m: Model, name: string, line: MacroDefinition, place: cpp.Node): Macro["shape"] {
    if (line.body === "") return "empty";
    const role = m.macros.role(name, m.fileOf(place), offsetOf(place))?.role;
    if (role === "decoration") return "other";
    // Stringising and pasting leave one token.
    const text = line.body.replace(/ ?## ?/g, "").replace(/(?<!["'])# ?\w+/g, '""');
    if (standsForType(m, text, role, place)) return "type";
    const value =
        role === "syntax" ? undefined : parseBody(m, text, "expression", place, line.parameters);
    if (value && value.kind !== "InitList") return shapeOfExpression(m, value, name, place);
    const block = parseBody(m, `{ ${text}; }`, "block", place, line.parameters);
    if (!block || findAll(block, "Opaque").length > 0) return "other";
    // `#define REP(i, n) for (...)` only starts a statement: our `;` became its body.
    const isUnfinished = findAll(block, "Empty").some((empty) => empty.parent?.kind !== "Block");
    return isUnfinished && !text.endsWith(";") ? "other" : "statement";
}

function shapeOfExpression(
    m: Model,
    value: cpp.Expression,
    name: string,
    place: cpp.Node,
): Macro["shape"] {
    if (OPEN_KINDS.test(value.kind)) return "open-expression";
    const head = value.kind === "Call" ? value.callee : value;
    const word = head.kind === "Name" && head.parts.length === 1 ? head.parts[0]!.text : name;
    return (word === name ? undefined : macroAt(m, word, place)?.shape) ?? "closed-expression";
}

function worstShape(shapes: Macro["shape"][]): Macro["shape"] {
    if (new Set(shapes).size === 1) return shapes[0]!;
    // A macro that is sometimes empty can only be used as a statement.
    const ranks = shapes.map((shape) => SHAPES.indexOf(shape === "empty" ? "statement" : shape));
    return ranks.includes(-1) ? "other" : SHAPES[Math.max(...ranks)]!;
}

function describe(m: Model, name: string, lines: MacroDefinition[], place: cpp.Node): Macro {
    const [file, offset] = [m.fileOf(place), offsetOf(place)];
    const mentions = new Set<string>();
    const reached = new Set(lines);
    let quotesArguments = false;
    for (const line of reached) {
        const { tokens, directives } = lex(`; ${line.body}`);
        quotesArguments ||=
            directives.length > 0 || tokens.some((token) => /^##?$/.test(token.text));
        for (const word of identifiersIn(tokens)) {
            if (line.parameters?.includes(word) || word === "__VA_ARGS__") continue;
            mentions.add(word);
            for (const inner of m.macros.at(word, file, offset)) reached.add(inner);
        }
    }
    return {
        name,
        parameters: lines.find((line) => line.parameters)?.parameters,
        body: lines.at(-1)!.body,
        shape: worstShape(lines.map((line) => shapeOf(m, name, line, place))),
        quotesArguments,
        mentions: [...mentions],
        changesLater: [name, ...mentions].some((word) => m.macros.changesAfter(word, file, offset)),
        isConditional: [...reached].some((line) => line.isConditional) || lines.length > 1,
    };
}

function standardMacro(m: Model, name: string, place: cpp.Node): Macro | undefined {
    const known = STANDARD_MACROS.get(name);
    // Without the header that defines it, the name is free for the project's own use.
    if (!known || entitiesNamed(m, name, place).length > 0) return undefined;
    return {
        name,
        parameters: known.parameters,
        shape: "closed-expression",
        quotesArguments: name === "assert",
        mentions: [],
        changesLater: m.macros.changesAfter(name, m.fileOf(place), offsetOf(place)),
        isConditional: false,
    };
}

export function macroAt(m: Model, name: string, place: cpp.Node): Macro | undefined {
    if (!m.macros.isEverDefined(name) && !STANDARD_MACROS.has(name)) return undefined;
    const file = m.fileOf(place);
    if (m.library.owns(file)) return undefined;
    const lines = m.macros.at(name, file, offsetOf(place));
    if (lines.length === 0) return standardMacro(m, name, place);
    const known = m.remember("macros", file, () => new Map<string, Macro | undefined>(), new Map());
    const key = [name, m.macros.changesAfter(name, file, offsetOf(place))]
        .concat(lines.map((line) => `${line.file?.path}:${line.offset}`))
        .join();
    return memoized(known, key, () => {
        // Macros that mention each other find this.
        known.set(key, undefined);
        return describe(m, name, lines, place);
    });
}

/** The macro that a name in the tree stands for. */
export function macroOf(m: Model, name: cpp.Name): Macro | undefined {
    if (name.parts.length > 1 || !name.parent) return undefined;
    const macro = macroAt(m, name.parts[0]!.text, name);
    const use = name.parent.kind === "Member" && name.parent.name === name ? name.parent : name;
    const isCalled = use.parent?.kind === "Call" && use.parent.callee === use;
    return macro && (isCalled || !macro.parameters) ? macro : undefined;
}

/** The body of an object-like macro, when it has the same one in every build. */
export function expansionOf<Form extends "type" | "expression">(
    m: Model,
    name: cpp.Name,
    macro: Macro,
    form: Form,
): ReturnType<typeof readFragment<Form>> {
    const standard = macro.body === undefined ? STANDARD_MACROS.get(macro.name)?.sample : undefined;
    const isFixed =
        !macro.isConditional && !macro.parameters && !macro.mentions.includes(macro.name);
    const text = standard ?? (isFixed ? macro.body : undefined);
    const shape = form === "type" ? "type" : "closed-expression";
    return text && macro.shape === shape ? parseBody(m, text, form, name) : undefined;
}
