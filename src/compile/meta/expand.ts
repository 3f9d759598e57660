/** Writes out what the non-standard metafunctions generate, so that cppfront can build the file. */
import { formatCpp2 } from "../../format/index.js";
import type * as ast from "../../syntax/ast.js";
import { parse } from "../../syntax/parser.js";
import type { Diagnostic } from "../../text/diagnostics.js";
import { dump } from "./dump/declarations.js";
import { editedText, type Edit } from "./edits.js";
import { runSession, type MetafunctionOptions } from "./index.js";
import { isExperiment, isStandard } from "./registry.js";
import { metafunctionName, type Session } from "./session.js";

export interface ExpandOptions extends MetafunctionOptions {
    style?: Parameters<typeof formatCpp2>[1];
    /** Format the text even if it has nothing to expand. */
    alwaysFormat?: boolean;
}

export interface Expanded {
    /** Unset if there is an error. */
    text?: string;
    diagnostics: Diagnostic[];
}

/**
 * Standard metafunctions stay as `@name` wherever that gives the same type. They then also see
 * the members that were expanded, so where that matters they are expanded too.
 */
export function expandMetafunctions(text: string, options: ExpandOptions = {}): Expanded {
    const { file, diagnostics: syntax } = parse(text);
    if (hasError(syntax)) return { diagnostics: syntax };
    const session = run(file, options);
    if (hasError(session.diagnostics)) return { diagnostics: session.diagnostics };

    const types = [...session.states.keys()].filter((type) => !namesOn(type).every(isStandard));
    if (types.length === 0) {
        return {
            text: options.alwaysFormat ? formatCpp2(text, options.style) : text,
            diagnostics: [],
        };
    }
    let expanded = rewrite(session, types, new Set());
    const wholly = new Set(changedTypes(session, types, expanded));
    if (wholly.size > 0) {
        expanded = rewrite(session, types, wholly);
        const diagnostics = changedTypes(session, types, expanded).map((type) =>
            inexpressible(type, session),
        );
        if (diagnostics.length > 0) return { diagnostics };
    }
    return { text: formatCpp2(expanded, options.style), diagnostics: [] };
}

const hasError = (diagnostics: Diagnostic[]): boolean =>
    diagnostics.some(({ severity }) => severity === "error");

const namesOn = (type: ast.TypeDeclaration): string[] =>
    (type.metafunctions ?? []).map(metafunctionName);

/** cppfront's experiments are left for cppfront. */
const run = (file: ast.SourceFile, options: MetafunctionOptions): Session =>
    runSession(file, { ...options, skips: isExperiment });

function rewrite(
    session: Session,
    types: ast.TypeDeclaration[],
    wholly: Set<ast.TypeDeclaration>,
): string {
    const edits = session.edits.filter((edit) => !edit.isStandard || wholly.has(edit.target));
    for (const type of types) edits.push(...headEdits(session, type, wholly.has(type)));
    const { source } = session.text;
    const text = editedText(session.text, { start: 0, end: source.length }, edits);
    const isCrLf = source.includes("\r\n") && !/(?<!\r)\n/.test(source);
    return isCrLf ? text.replace(/\r?\n/g, "\r\n") : text;
}

/** Removes the expanded `@name`s. One effect has no other spelling than `@cpp1_rule_of_zero`. */
function headEdits(session: Session, type: ast.TypeDeclaration, isWhole: boolean): Edit[] {
    const stays = (name: string): boolean => isExperiment(name) || (isStandard(name) && !isWhole);
    const keepsRuleOfZero = namesOn(type)
        .filter(stays)
        .some((name) => /^(struct|cpp1_rule_of_zero)$/.test(name));
    const needsRuleOfZero = session.traits.get(type)?.noGeneratedMembers && !keepsRuleOfZero;
    return type
        .metafunctions!.filter((name) => !stays(metafunctionName(name)))
        .map((name, index) => ({
            ...session.withAtSign(name),
            subject: type,
            parts: index === 0 && needsRuleOfZero ? ["@cpp1_rule_of_zero"] : [],
            target: type,
            isStandard: false,
        }));
}

/** The types that `expanded` does not define as the original did. */
function changedTypes(
    session: Session,
    types: ast.TypeDeclaration[],
    expanded: string,
): ast.TypeDeclaration[] {
    const again = run(parse(expanded).file, {});
    const definitions = new Set(
        [...again.globals, ...again.parents.keys()].flatMap((node) =>
            node.kind === "TypeDeclaration" && again.states.get(node) !== "failed"
                ? definitionOf(node, again)
                : [],
        ),
    );
    return types.filter(
        (type) => isPresent(type, session) && !definitions.has(definitionOf(type, session)),
    );
}

function isPresent(node: ast.Declaration, session: Session): boolean {
    const parent = session.parents.get(node);
    return !parent || (parent.members.includes(node) && isPresent(parent, session));
}

/** The order of data members matters, and that of the others does not. */
function definitionOf(type: ast.TypeDeclaration, session: Session): string {
    const [data, others]: [string[], string[]] = [[], []];
    for (const member of type.members) {
        if (member.kind === "Using") continue;
        const access = session.reflect(member).get_access();
        if (member.kind === "TypeDeclaration") others.push(`${access} ${member.name.text}`);
        else
            (member.kind === "ObjectDeclaration" ? data : others).push(dump({ ...member, access }));
    }
    return JSON.stringify([
        type.name.text,
        type.isFinal,
        session.traits.get(type),
        data,
        others.sort(),
    ]);
}

function inexpressible(type: ast.TypeDeclaration, session: Session): Diagnostic {
    return {
        severity: "error",
        id: "metafunction-inexpressible",
        message: `what the metafunctions make of '${type.name.text}' cannot be written as plain Cpp2`,
        hint: "A type that follows the rule of zero can have no copy, move or destructor function, and no name that starts with '_'.",
        ...session.text.originOf(type.name),
    };
}
