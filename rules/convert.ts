/** Converts one unit by handing each node to the first rule that takes it. */
import type * as cpp from "../src/cpp/ast.js";
import { append } from "../src/support/maps.js";
import type * as cpp2 from "../src/syntax/ast.js";
import type {
    Context,
    Conversion,
    Converted,
    Declined,
    Reason,
    Rule,
    Surroundings,
    Unit,
} from "./api.js";
import { RULES } from "./index.js";
import { memoized } from "./unit-state.js";
import { GROUP_SKIPPED, declineUnsupported } from "./unsupported.js";

type Position = "declaration" | "statement" | "expression" | "type";
type Visitor = (node: cpp.Node, cx: Context) => unknown;

/** Not an `Error`: declining is routine, and a stack trace is costly. */
class Declining {
    constructor(readonly declined: Declined) {}
}

const visitorsWith = memoized((extraRules: readonly Rule[]) => {
    const byKind = (position: Position): Map<string, { rule: Rule; visit: Visitor }[]> => {
        const table = new Map<string, { rule: Rule; visit: Visitor }[]>();
        for (const rule of [...extraRules, ...RULES]) {
            for (const [kind, visit] of Object.entries(rule[position] ?? {}))
                append(table, kind, { rule, visit: visit as Visitor });
        }
        return table;
    };
    return {
        declaration: byKind("declaration"),
        statement: byKind("statement"),
        expression: byKind("expression"),
        type: byKind("type"),
    };
});

export function convertUnit(unit: Unit, surroundings: Surroundings): Conversion {
    const result: Converted = {
        outcome: "converted",
        declarations: [],
        origins: new Map(),
        keptAbove: [],
        absorbed: [],
        isInternal: false,
        guards: [],
        relaxations: [],
    };
    const cx = createContext(unit, surroundings, result);
    try {
        result.declarations = cx.declaration(unit.declaration);
        for (const rule of [...surroundings.extraRules, ...RULES]) rule.check?.(unit, cx);
        return result;
    } catch (thrown) {
        if (thrown instanceof Declining) return thrown.declined;
        throw thrown;
    }
}

function createContext(unit: Unit, surroundings: Surroundings, result: Converted): Context {
    const { program } = surroundings;
    const visitors = visitorsWith(surroundings.extraRules);
    const newNames = new Map<cpp.Entity, string>();
    let takenNames: Set<string> | undefined;

    function dispatch<Output extends cpp2.Node | cpp2.Node[]>(
        position: Position,
        node: cpp.Node,
    ): Output {
        for (const { rule, visit } of visitors[position].get(node.kind) ?? []) {
            const output = visit(node, cx) as Output | undefined;
            if (output === undefined) continue;
            if (surroundings.skipped.has(rule.group)) cx.decline(node, GROUP_SKIPPED, rule.group);
            // A type follows the name in Cpp2, so a comment before it must not travel with it.
            if (position === "type") return output;
            for (const made of Array.isArray(output) ? output : [output]) {
                if (!result.origins.has(made) && node.start >= 0) cx.from(node, made);
            }
            return output;
        }
        return declineUnsupported(node, cx);
    }

    // A type that analysis made up has no place of its own.
    const placed = (at: cpp.Node): cpp.Node => (at.start >= 0 ? at : unit.declaration);

    const cx: Context = {
        ...surroundings,
        converts: (node) => surroundings.converts(node),
        unit,
        declaration: (node) => dispatch("declaration", node),
        statement: (node) => dispatch("statement", node),
        expression: (node) => dispatch("expression", node),
        type: (node) => dispatch("type", node),

        decline(at: cpp.Node, about: Reason, detail?: string): never {
            throw new Declining({ outcome: "declined", about, at: placed(at), detail });
        },
        guard(at, about) {
            result.guards.push({ about, at: placed(at) });
        },
        relax(at, about) {
            if (!surroundings.loose.has(about.id)) return false;
            result.relaxations.push({ about, at: placed(at) });
            return true;
        },

        from(origin, node) {
            const origins = result.origins.get(node) ?? [];
            if (!origins.includes(origin)) result.origins.set(node, [...origins, origin]);
            return node;
        },
        originsOf: (node) => result.origins.get(node) ?? [],
        rename: (entity, name) => void newNames.set(entity, name),
        renamed: (entity) => newNames.get(entity),
        freshName(wanted) {
            takenNames ??= new Set(
                [unit.declaration, ...unit.definitions].flatMap(
                    (declaration) => program.textOf(declaration).match(/\w+/g) ?? [],
                ),
            );
            let name = wanted;
            for (let n = 2; takenNames.has(name) || program.macroAt(name, unit.declaration); n++) {
                name = `${wanted}${n}`;
            }
            takenNames.add(name);
            return name;
        },

        keepAbove: (text) => void result.keptAbove.push(text),
        absorb: (declaration) => void result.absorbed.push(declaration),
        makeInternal: () => void (result.isInternal = true),
    };
    return cx;
}
