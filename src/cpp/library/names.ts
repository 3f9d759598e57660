/** Names of the standard library, as rules and the reader ask about them. */
import type * as cpp from "../ast.js";
import { containerOf, joinPath, namespacePathOf } from "../names/found.js";
import type { NameKind } from "../read/reader.js";
import { identifierOf } from "../walk.js";
import { STANDARD_MACROS } from "./macros.js";

const paths = new WeakMap<cpp.Entity, string>();

/** `vector`, `chrono::seconds`, `string::npos`: the name of a library entity without `std::`. */
export function libraryPath(entity: cpp.Entity): string {
    let path = paths.get(entity);
    if (path === undefined) {
        const container = containerOf(entity);
        const outer =
            container?.kind === "ClassDeclaration" || container?.kind === "EnumDeclaration"
                ? libraryPath(container)
                : namespacePathOf(entity).replace(/^std(?:::|$)/, "");
        paths.set(entity, (path = joinPath(outer, identifierOf(entity) ?? "")));
    }
    return path;
}

/** What a name that no table holds is, where a convention of the standard leaves no doubt. */
export function libraryKind(path: string[]): NameKind | undefined {
    const last = path.at(-1)!;
    if (path.length === 1 && STANDARD_MACROS.has(last)) return "value";
    if (path.length > 1 && last === "value") return "value";
    if (path[0] === "std" && path.length === 2 && last.endsWith("_v")) return "value-template";
    return path.length === 1 && last.endsWith("_t") ? "type" : undefined;
}
