/** Finds the type that a metafunction's argument names, and adapts text taken from inside it. */
import type * as ast from "../../../syntax/ast.js";
import { tokenize } from "../../../syntax/lexer.js";
import { parseType } from "../../../syntax/parser.js";
import { MetafunctionError } from "../errors.js";
import type { Scope, Session } from "../session.js";
import type { TypeInfo } from "./type.js";

/** A type as one place names it, such as `geo::Box<int>`. */
export interface TypeUse {
    name: string;
    type: TypeInfo;
    /** False while the type's own metafunctions are still running. */
    is_complete: boolean;
    /**
     * Makes text from inside the type valid where it is named: template parameters become their
     * arguments, and the types of its namespace are qualified.
     */
    substitute(text: string): string;
    /** `substitute`, which also qualifies the type's member types and constants. */
    qualify(text: string): string;
}

export function lookUpType(
    name: string,
    from: Scope,
    session: Session,
    aliasesSeen: ast.TypeAlias[] = [],
): TypeUse | undefined {
    const written = parseType(name).node;
    if (written?.kind !== "NamedType") return undefined;
    const found = lookUp(written.name, from, session);
    if (found?.kind === "TypeAlias" && !found.templateParameters && !aliasesSeen.includes(found)) {
        const scope = session.parents.get(found) ?? from;
        return lookUpType(session.text.slice(found.type), scope, session, [...aliasesSeen, found]);
    }
    if (found?.kind !== "TypeDeclaration") return undefined;
    session.complete(found);

    const given = (written.name.parts.at(-1)!.templateArguments ?? []).map(({ start, end }) =>
        name.slice(start, end),
    );
    const outside = (): Map<string, string> =>
        new Map([...neighbours(found, from, session), ...bindArguments(found, given, session)]);
    const inside = (): [string, string][] => [
        [found.name.text, name],
        ...namesOfTypesAndConstants(found.members).map((member): [string, string] => [
            member,
            `${name}::${member}`,
        ]),
    ];
    return {
        name,
        type: session.reflect(found).as_type(),
        is_complete: session.states.get(found) !== "running",
        substitute: (text) => replaceNames(text, outside()),
        qualify: (text) => replaceNames(text, new Map([...outside(), ...inside()])),
    };
}

function scopesAround(node: ast.Declaration, session: Session): Scope[] {
    const parent = session.parents.get(node);
    return parent ? [parent, ...scopesAround(parent, session)] : [];
}

type Member = ast.Declaration | ast.Using;

/** The members of an unnamed namespace count as members of the scope around it. */
const membersNamed = (members: Member[], text: string): ast.Declaration[] =>
    members.flatMap((member) => {
        if (member.kind === "Using") return [];
        if (member.kind === "NamespaceDeclaration" && member.name.text === "_") {
            return membersNamed(member.members, text);
        }
        return member.name.text === text ? [member] : [];
    });

/** A namespace may be opened several times, so a path may lead into several declarations. */
const membersAt = (path: string[], session: Session): Member[] =>
    path.reduce<Member[]>(
        (members, text) =>
            membersNamed(members, text).flatMap((scope) =>
                "members" in scope ? scope.members : [],
            ),
        session.globals,
    );

function lookUp(name: ast.Name, from: Scope, session: Session): ast.Declaration | undefined {
    const around = name.global ? [] : pathTo(from, session);
    const qualifiers = name.parts.map(({ text }) => text);
    const last = qualifiers.pop()!;
    for (let depth = around.length; depth >= 0; depth--) {
        const [found] = membersNamed(
            membersAt([...around.slice(0, depth), ...qualifiers], session),
            last,
        );
        if (found) return found;
    }
    return undefined;
}

const pathTo = (scope: Scope, session: Session): string[] =>
    [scope, ...scopesAround(scope, session)]
        .map(({ name }) => name.text)
        .filter((text) => text !== "_")
        .reverse();

const namesOfTypesAndConstants = (members: Member[]): string[] =>
    members.flatMap((member) =>
        member.kind === "TypeDeclaration" ||
        member.kind === "TypeAlias" ||
        member.kind === "ObjectAlias"
            ? [member.name.text]
            : [],
    );

/** The names that `type` sees around it and `from` does not, outermost first. */
function neighbours(type: ast.TypeDeclaration, from: Scope, session: Session): [string, string][] {
    const [around, own] = [pathTo(type, session).slice(0, -1), pathTo(from, session)];
    return around.flatMap((_, index) => {
        const path = around.slice(0, index + 1);
        if (path.every((text, depth) => own[depth] === text)) return [];
        const names = namesOfTypesAndConstants(membersAt(path, session));
        return names.map((text): [string, string] => [text, [...path, text].join("::")]);
    });
}

function bindArguments(
    type: ast.TypeDeclaration,
    given: string[],
    session: Session,
): Map<string, string> {
    const bound = new Map<string, string>();
    (type.templateParameters ?? []).forEach(({ name, initializer, isVariadic }, index) => {
        const fallback = initializer && replaceNames(session.text.slice(initializer), bound);
        const argument = given[index] ?? fallback;
        if (isVariadic) throw new MetafunctionError(`'${type.name.text}' has a parameter pack`);
        if (argument === undefined) {
            throw new MetafunctionError(`'${type.name.text}' needs an argument for '${name.text}'`);
        }
        bound.set(name.text, argument);
    });
    return bound;
}

/** Replaces unqualified uses, but neither members (`x.T`) nor declarations (`T: int`). */
function replaceNames(text: string, replacements: Map<string, string>): string {
    const { tokens } = tokenize(text);
    let result = "";
    let position = 0;
    tokens.forEach((token, index) => {
        const isQualified = /^(::|\.\.?)$/.test(tokens[index - 1]?.text ?? "");
        const next = tokens[index + 1]?.text;
        let replacement = token.kind === "identifier" ? replacements.get(token.text) : undefined;
        if (token.kind === "string") {
            replacement = token.text.replace(/\([^"]*?\)\$/g, (inner) =>
                replaceNames(inner, replacements),
            );
        } else if (isQualified || next === ":") {
            return;
        }
        if (replacement === undefined) return;
        // `Box<U>` inside Box names another instance, so only the template's name changes.
        if (next === "<" && replacement.includes(`${token.text}<`))
            replacement = replacement.replace(/<.*>$/s, "");
        result += text.slice(position, token.start) + replacement;
        position = token.end;
    });
    return result + text.slice(position);
}
