/** Names that cppfront's runtime once had. They parse, but the C++ made from them does not build. */
import type { Diagnostic } from "../text/diagnostics.js";
import type { Name, Node, SourceFile, Span } from "./ast.js";
import { upgradeHint } from "./grammar/old-forms.js";
import { walk } from "./walk.js";

export interface OldName extends Span {
    text: string;
    today: string;
}

const CASTS = new Map([
    ["unsafe_narrow", "unchecked_narrow"],
    ["unsafe_cast", "unchecked_cast"],
]);

const GROUPS = new Map([
    ["Bounds", "bounds_safety"],
    ["Null", "null_safety"],
    ["Type", "type_safety"],
    ["Testing", "testing"],
    ["Default", "default"],
    ["Unevaluated", "unevaluated"],
    ["Axiom", "unevaluated"],
]);

/** What each old name in namespace `cpp2` is called today. */
export const RENAMED: ReadonlyMap<string, string> = new Map([...CASTS, ...GROUPS]);

const GROUP_METHOD = "(?:[sg]et_handler|has_handler|is_active|enforce|report_violation)\\b";
const GROUP_METHODS = new RegExp(`^${GROUP_METHOD}`);
const ANY_GROUP = `(?:${[...GROUPS.keys()].join("|")})\\b`;
/** Spares nearly every file the walks below. */
const MAY_HAVE_OLD_NAME = new RegExp(
    [
        "unsafe_(?:narrow|cast)|has_handler",
        `(?:(?:assert|pre|post)[\\s<]+|cpp2::)${ANY_GROUP}`,
        `${ANY_GROUP}\\.+${GROUP_METHOD}`,
    ].join("|"),
);

/** The old names in the Cpp2 sections, less those that the file declares for itself. */
export function findOldNames(file: SourceFile): OldName[] {
    if (!MAY_HAVE_OLD_NAME.test(file.text)) return [];
    const own = ownNames(file);
    const found: OldName[] = [];
    walk(file, (node, ancestors) => {
        const parent = ancestors.at(-1)!;
        if (node.kind === "Name") {
            const today = todaysName(node, parent, own);
            const { text, start } = node.parts.at(-1)!;
            if (today) found.push({ text, today, start, end: start + text.length });
        } else if (node.kind === "FunctionDeclaration" && isOwnGroupsTest(node, parent)) {
            const { text, start, end } = node.name;
            found.push({ text, today: "is_active", start, end });
        }
    });
    return found;
}

interface OwnNames {
    /** Objects and functions, which could stand where the runtime's names do. */
    values: Set<string>;
    /** The objects among them that are contract groups. */
    groups: Set<string>;
}

const CPP1_VALUE = /(contract_group|auto|inline)[\s&]+(\w+)\s*(?:=\s*(?:cpp2::)?(\w+)|[;={(])/g;

function ownNames(file: SourceFile): OwnNames {
    const values = new Set<string>();
    const groupTypes = new Set(["contract_group"]);
    const typed: [name: string, typeText: string][] = [];
    walk(file, (node, ancestors) => {
        const parent = ancestors.at(-1)!;
        if (node.kind === "Cpp1Section") {
            const code = file.text.slice(node.start, node.end);
            for (const [, type, name, value = ""] of code.matchAll(CPP1_VALUE)) {
                typed.push([name!, `${type} ${value}`]);
            }
        } else if (node.kind === "FunctionDeclaration") {
            values.add(node.name.text);
            const isTest = parent.kind === "TypeDeclaration" && isOwnGroupsTest(node, parent);
            if (isTest) groupTypes.add(parent.name.text);
        } else if (node.kind === "ObjectDeclaration" || node.kind === "Parameter") {
            const { start, end } = node.type ?? node.initializer ?? node.name;
            typed.push([node.name.text, file.text.slice(start, Math.min(end, start + 80))]);
        }
    });
    const groups = new Set<string>();
    for (const [name, typeText] of typed) {
        values.add(name);
        if (typeText.split(/\W+/).some((word) => groupTypes.has(word))) groups.add(name);
    }
    return { values, groups };
}

/** A user's type serves as a contract group if it has these two functions. */
function isOwnGroupsTest(node: Node, parent: Node): boolean {
    const isFunction = (member: Node, name: string): boolean =>
        member.kind === "FunctionDeclaration" && member.name.text === name;
    return (
        isFunction(node, "has_handler") &&
        parent.kind === "TypeDeclaration" &&
        parent.members.some((member) => isFunction(member, "report_violation"))
    );
}

function todaysName(name: Name, parent: Node, own: OwnNames): string | undefined {
    const { text } = name.parts.at(-1)!;
    const isQualified = name.parts.length === 2 && name.parts[0]!.text === "cpp2";
    if (parent.kind === "Member" && parent.name === name) {
        if (text !== "has_handler") return undefined;
        return isGroup(parent.object, own) ? "is_active" : undefined;
    }
    if (isQualified) return RENAMED.get(text);
    if (name.parts.length > 1 || own.values.has(text)) return undefined;
    const isUsedAsGroup =
        (parent.kind === "Contract" && parent.group === name) ||
        (parent.kind === "Member" && GROUP_METHODS.test(parent.name.parts[0]!.text));
    return isUsedAsGroup ? GROUPS.get(text) : CASTS.get(text);
}

function isGroup(object: Node, own: OwnNames): boolean {
    if (object.kind !== "Name") return false;
    const { text } = object.parts.at(-1)!;
    if (object.parts[0]!.text === "cpp2") return true;
    if (own.values.has(text)) return own.groups.has(text);
    return GROUPS.has(text) || [...GROUPS.values()].includes(text);
}

export function oldNameWarnings(file: SourceFile): Diagnostic[] {
    return findOldNames(file).map(({ text, today, start, end }) => ({
        severity: "warning",
        id: "old-name",
        message: `'${text}' is now called '${today}'`,
        start,
        end,
        hint: upgradeHint(`'${today}'`),
    }));
}
