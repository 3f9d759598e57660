/**
 * Divides a project into groups of files that know nothing of each other. A folder of separate
 * programs then costs little memory, and their equal names are not taken for one entity.
 */
import { append } from "../../support/maps.js";
import type { Source } from "../model.js";
import { isC, type ProjectFiles } from "./scan.js";

const MAIN = /\bmain\s*(?::\s*)?\([^()]*\)\s*(?:->\s*int\s*)?(?:try\s*|=\s*)?\{/;
const PROTOTYPE =
    /^[ \t]*(?!return\b|else\b)\w[\w:<>,*& \t]{0,200}?[ \t*&](\w+)\((?:[^(){};"]|\([^(){};]*\)){0,600}\)(?: noexcept)?;/gm;
const EXTERN = /\bextern\s[^;(){}=]{1,200}?(\w+)\s*[;[]/g;
const DEFINITION =
    /^(?:[ \t]{0,4}\w[\w:<>,*& \t]{0,200}?[ \t*&:])?(\w+)\s*(?:\([^{};]{0,600}\{|[=;[{:])/gm;

/** Only the groups that hold a target, in the order of their first target. */
export function groupsOf(project: ProjectFiles): Source[][] {
    const sources = [...project.sources.values()].filter((source) => !isC(source.path));
    const leaders = new Map<Source, Source>();
    const leaderOf = (source: Source): Source => {
        let leader = source;
        while (leaders.has(leader)) leader = leaders.get(leader)!;
        if (leader !== source) leaders.set(source, leader);
        return leader;
    };
    const join = (a: Source, b: Source): void => {
        if (leaderOf(a) !== leaderOf(b)) leaders.set(leaderOf(b), leaderOf(a));
    };
    for (const source of sources)
        for (const header of project.includes.get(source) ?? []) join(source, header);
    for (const [user, provider] of linkedByName(sources, leaderOf)) join(user, provider);

    const groups = new Map<Source, Source[]>();
    for (const source of sources) append(groups, leaderOf(source), source);
    return [...groups.values()].filter((group) => group.some((source) => source.isTarget));
}

/** Pairs where one file declares for itself what another defines, with no header in common. */
function linkedByName(sources: Source[], leaderOf: (source: Source) => Source): [Source, Source][] {
    const programs = new Set(sources.filter((source) => MAIN.test(source.text)));
    const libraries = new Set(sources.filter((source) => !programs.has(source)));
    if (libraries.size === 0 || new Set(sources.map(leaderOf)).size === 1) return [];
    const names = (source: Source, pattern: RegExp): string[] =>
        [...source.text.matchAll(pattern)].map((match) => match[1]!);
    const providers = new Map<string, Source[]>();
    for (const source of sources) {
        const code = { ...source, text: source.text.replace(EXTERN, "") };
        for (const name of new Set(names(code, DEFINITION))) append(providers, name, source);
    }
    return sources.flatMap((user) =>
        [...new Set([...names(user, PROTOTYPE), ...names(user, EXTERN)])].flatMap((name) => {
            const found = providers.get(name) ?? [];
            if (found.some((provider) => leaderOf(provider) === leaderOf(user))) return [];
            // Two files with a `main` each are never linked together.
            const linkable = found.filter(
                (provider) => libraries.has(user) || libraries.has(provider),
            );
            return linkable.map((provider): [Source, Source] => [user, provider]);
        }),
    );
}
