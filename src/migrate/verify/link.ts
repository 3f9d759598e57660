/** Catches missing and duplicate symbols, without knowing which files link with which. */
import { append } from "../../support/maps.js";
import type { Candidate, View } from "../model.js";
import { isTranslationUnit } from "../modules.js";
import { REASONS } from "../reasons.js";
import type { Session } from "../session.js";
import type { Baseline } from "./baseline.js";
import { shortened } from "./blame.js";
import type { Build } from "./build.js";
import type { Fault } from "./fault.js";
import { SymbolOwners, type Symbols } from "./symbols.js";

/** `units` have compiled as `build` now shows them. */
export async function linkFaults(
    session: Session,
    units: View[],
    build: Build,
    baseline: Baseline,
): Promise<Fault[]> {
    const objects = new Map<View, Symbols>();
    for (const unit of units.filter(isTranslationUnit)) {
        const { symbols } = await build.compile(unit);
        if (symbols) objects.set(unit, symbols);
    }
    const owners = new SymbolOwners(session.plan.live);
    const definers = new Map<string, View[]>();
    for (const [unit, { strong }] of objects)
        for (const name of new Set(strong)) append(definers, name, unit);
    const defined = new Set([
        ...definers.keys(),
        ...[...objects.values()].flatMap((it) => it.weak),
    ]);
    const faults: Fault[] = [];
    const blame = (name: string, problem: string, among = owners.of(name)): void => {
        for (const candidate of among) {
            faults.push({
                candidate,
                about: REASONS.doesNotLink,
                detail: `${problem} ${shortened(name)}`,
            });
        }
    };
    const before = async (views: View[], kind: keyof Symbols, name: string): Promise<View[]> => {
        const had = await Promise.all(
            views.map(async (view) => (await baseline.symbolsOf(view))?.[kind].includes(name)),
        );
        return views.filter((_, at) => had[at]);
    };

    for (const [unit, symbols] of objects) {
        for (const name of symbols.undefined.filter(
            (it) => !defined.has(it) && owners.of(it).length > 0,
        )) {
            const homes = [
                ...new Set([unit, ...owners.of(name).map((owner) => owner.item.view)]),
            ].filter((it) => objects.has(it));
            const wasForeign =
                (await before([unit], "undefined", name)).length > 0 &&
                (await before(homes, "strong", name)).length === 0;
            if (!wasForeign) blame(name, "nothing defines");
        }
    }
    for (const [name, views] of definers) {
        if (views.length < 2 || name === "main" || owners.of(name).length === 0) continue;
        if ((await before(views, "strong", name)).length < views.length)
            blame(name, "two files define");
    }
    // Files that know a function only by its prototype are not compiled again, and need its symbol.
    const isPromised = (candidate: Candidate): boolean =>
        hasDeclarationElsewhere(candidate, session);
    const exporters = new Set(session.plan.live.filter(isPromised).map((it) => it.item.view));
    await Promise.all(
        [...exporters]
            .filter((view) => objects.has(view))
            .map(async (view) => {
                const lost = (await baseline.symbolsOf(view))?.strong.filter(
                    (name) => !objects.get(view)!.strong.includes(name),
                );
                for (const name of lost ?? []) {
                    blame(
                        name,
                        "nothing defines",
                        owners.of(name).filter((it) => it.item.view === view && isPromised(it)),
                    );
                }
            }),
    );
    return faults;
}

function hasDeclarationElsewhere(
    { item, bridge, conversion }: Candidate,
    { workspace }: Session,
): boolean {
    const { node, view } = item;
    const entities =
        node.kind === "Variables"
            ? node.variables
            : node.kind === "FunctionDeclaration"
              ? [node]
              : [];
    return (
        !bridge &&
        entities
            .flatMap((entity) => workspace.program.redeclarations(entity))
            .some(
                (other) =>
                    workspace.viewOf(other) !== view &&
                    !conversion!.absorbed.some((it) => it === other),
            )
    );
}
