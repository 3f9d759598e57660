/** Lookup in namespaces, which sees only what the file has included by then. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import type { Model } from "../model.js";
import { USING } from "../project/symbols.js";
import {
    DOUBT,
    isScopeEntity,
    isSpecialization,
    isTypeEntity,
    joinPath,
    parentPath,
} from "./found.js";
import type { Declared, Found } from "./found.js";
import { resolveName, scopeOfName } from "./resolve.js";

/** A question about one identifier, asked from one place. */
export interface Query {
    identifier: string;
    /** Unset for a made-up name, which sees only the standard library. */
    file: cpp.File | undefined;
    /** Namespace members count when declared before this offset. */
    horizon: number;
    /** Before `::` or after `struct`, only types and namespaces count. */
    wantsScope: boolean;
    /** For an operator in an expression, whose methods are found through its operand. */
    skipsMembers?: boolean;
}

/** Follows using-declarations, and lets a variable or function hide a class of the same name. */
export function settle(m: Model, declared: Declared[], wantsScope: boolean): Found[] {
    const only = declared.length === 1 ? declared[0]! : undefined;
    if (
        declared.length === 0 ||
        (only && !wantsScope && only.kind !== "Using" && !isSpecialization(only))
    ) {
        return declared as Found[];
    }
    const found = declared.flatMap((each): Found[] => {
        if (each.kind !== "Using") return isSpecialization(each) ? [] : [each];
        const targets = resolveName(m, each.name).found;
        return targets.length > 0 ? targets : [DOUBT];
    });
    if (wantsScope) return found.filter((each) => isScopeEntity(each) || each.kind === "Opaque");
    if (found.length <= 1) return found;
    const hides = found.some((each) => !isScopeEntity(each) && each.kind !== "Opaque");
    return [...new Set(hides ? found.filter((each) => !isTypeEntity(each)) : found)];
}

function visible(m: Model, key: string, { file, horizon }: Query): Declared[] {
    const seen = file ? m.symbols.seenBy(file, key) : [];
    const result: Declared[] = [];
    for (const [declared, from] of seen) {
        // A using-declaration or an alias does not see itself.
        const isOwn =
            from === declared.start &&
            (declared.kind === "Using" || declared.kind === "Alias" || declared.kind === "Opaque");
        const isDefined = declared.kind === "Alias" && declared.defines !== undefined;
        if ((isOwn && !isDefined ? declared.end : from) <= horizon) result.push(declared);
    }
    return result;
}

/** The enumerators or the namespace that `using enum E;` or `using namespace N;` brings in. */
export function nominated(m: Model, directive: cpp.Using): string | cpp.Enumerator[] {
    const scope = scopeOfName(m, directive.name);
    if (typeof scope === "string") return scope;
    return (scope?.kind === "enum" && scope.declaration.enumerators) || [];
}

/** Adds what the using-directives of a namespace nominate, and what theirs do. */
function addNominated(m: Model, path: string, query: Query, paths: Set<string>): Declared[] {
    const enumerators: Declared[] = [];
    for (const directive of visible(m, joinPath(path, USING), query)) {
        const target = nominated(m, directive as cpp.Using);
        if (typeof target !== "string") {
            enumerators.push(...target.filter((each) => each.name === query.identifier));
        } else if (!paths.has(target)) addNominated(m, target, query, paths.add(target));
    }
    return enumerators;
}

/** The project's own names hide the library's, whose header may not be included, but overloads join. */
function declaredIn(m: Model, paths: string[], query: Query, extra: Declared[]): Found[] {
    const keys = paths.map((path) => joinPath(path, query.identifier));
    const declared = [...keys.flatMap((key) => visible(m, key, query)), ...extra];
    const own = settle(m, declared, query.wantsScope);
    if (own.some((each) => each.kind !== "FunctionDeclaration")) return own;
    // `std::sqrt` has all that `::sqrt` has, and more.
    const fromLibrary = keys.map((key) => m.library.find(key)).findLast((list) => list.length > 0);
    const library = settle(m, fromLibrary ?? [], query.wantsScope);
    if (own.length === 0) return library;
    return [...new Set([...own, ...library.filter((each) => each.kind === "FunctionDeclaration")])];
}

/** `N::name`. Argument-dependent lookup does not follow using-directives. */
export function lookupInNamespace(
    m: Model,
    path: string,
    query: Query,
    followsUsing = true,
): Found[] {
    if (!followsUsing) return declaredIn(m, [path], query, []);
    const paths = new Set<string>();
    const direct = declaredIn(m, [path], query, addNominated(m, path, query, paths));
    return direct.length > 0 ? direct : declaredIn(m, [...paths], query, []);
}

function encloses(outer: string, inner: string): boolean {
    return outer === "" || inner === outer || inner.startsWith(`${outer}::`);
}

/** A name used in `path`. What a using-directive nominates appears in the namespace around both. */
export function lookupOutwards(m: Model, from: string, query: Query, used: string[]): Found[] {
    const paths = new Set(used);
    for (const path of used) addNominated(m, path, query, paths);
    for (let path = from; ; path = parentPath(path)) {
        const enumerators = addNominated(m, path, query, paths);
        const joined = [...paths].filter((other) => other !== path && encloses(path, other));
        const found = declaredIn(m, [path, ...joined], query, enumerators);
        if (found.length > 0 || path === "") return found;
    }
}

const MOST_INCLUDERS_ASKED = 6;

/** A header may rely on what its includers declare first. They must agree on what that is. */
export function inIncluders(m: Model, query: Query, ask: (query: Query) => Found[]): Found[] {
    const { file } = query;
    if (!file || m.symbols.reading > 0 || m.graph.directIncluders(file).length === 0) return [];
    const includers = m.remember(
        "includers",
        file,
        () => [...m.graph.includers(file)].slice(0, MOST_INCLUDERS_ASKED),
        [],
    );
    const answers = includers
        .map(([includer, horizon]) => {
            m.symbols.read(includer);
            return ask(changed(query, { file: includer, horizon }));
        })
        .filter((found) => found.length > 0);
    const [first = []] = answers;
    const agree = answers.every((found) =>
        found.some((each) => first.includes(each) || each.kind === "Namespace"),
    );
    return agree ? first : [...new Set(answers.flat()), DOUBT];
}
