/** Pairs each header with the source file that defines its classes' members. */
import { basename } from "node:path";
import type * as cpp from "../cpp/ast.js";
import { withExtension } from "../generate/markers.js";
import { fileKind } from "../text/file-kinds.js";
import { isCpp2 } from "./layout/merge.js";
import type { Module, View } from "./model.js";
import type { Workspace } from "./workspace.js";

export const isHeader = (view: View): boolean => fileKind(view.path) === "cpp-header";
export const isTranslationUnit = (view: View): boolean => fileKind(view.path) === "cpp-source";

export function definesMain(view: View, workspace: Workspace): boolean {
    return (
        view.text.includes("main") &&
        workspace
            .declarationsOf(view)
            .some((it) => it.kind === "FunctionDeclaration" && it.name.parts[0]?.text === "main")
    );
}

/** Every view is in exactly one module. */
export function modulesOf(
    workspace: Workspace,
    members: Map<cpp.Node, cpp.Declaration[]>,
): Map<View, Module> {
    const modules = new Map<View, Module>();
    const join = (views: View[]): void => {
        const module = { views };
        for (const view of views) modules.set(view, module);
    };
    for (const { source } of workspace.views) {
        if (workspace.viewsOf(source).length > 1) join(workspace.viewsOf(source));
    }
    for (const { header, source } of possiblePairs(workspace, members)) {
        if (!modules.has(header) && !modules.has(source)) join([header, source]);
    }
    for (const view of workspace.views) if (!modules.has(view)) join([view]);
    return modules;
}

/** A file that is not named still takes part if it is Cpp2 already. */
export function mayChange({ source }: View): boolean {
    return source.isTarget || isCpp2(source.path);
}

/** Best first: files of one name, then those with the most code to merge. */
function possiblePairs(
    workspace: Workspace,
    members: Map<cpp.Node, cpp.Declaration[]>,
): { header: View; source: View }[] {
    const weights = new Map<View, Map<View, number>>();
    for (const [home, definitions] of members) {
        const header = workspace.viewOf(home);
        if (!header || !isHeader(header)) continue;
        const own = weights.get(header) ?? new Map<View, number>();
        weights.set(header, own);
        for (const definition of definitions) {
            const source = workspace.viewOf(definition);
            if (!source || !isTranslationUnit(source)) continue;
            own.set(source, (own.get(source) ?? 0) + definition.end - definition.start);
        }
    }
    const stem = (view: View): string => withExtension(basename(view.path), "");
    return [...weights]
        .flatMap(([header, own]) =>
            [...own].map(([source, weight]) => ({ header, source, weight })),
        )
        .filter(({ header, source }) => !hidesFromOthers(header, source, workspace))
        .map((pair) => ({ ...pair, isNamesake: stem(pair.header) === stem(pair.source) }))
        .sort((a, b) => Number(b.isNamesake) - Number(a.isNamesake) || b.weight - a.weight);
}

/** A merge moves the header's bodies into the source file, which no other program can link. */
function hidesFromOthers(header: View, source: View, workspace: Workspace): boolean {
    const isOtherProgram = (view: View): boolean => view !== source && definesMain(view, workspace);
    return definesMain(source, workspace) && workspace.includersOf(header).some(isOtherProgram);
}
