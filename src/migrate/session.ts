/** The migration of one workspace: its plan, and the files that the plan gives at any moment. */
import type { Conversion, Rule, Surroundings } from "../../rules/api.js";
import { bridgeMethod } from "../../rules/bridge/index.js";
import { convertUnit } from "../../rules/convert.js";
import { RULES } from "../../rules/index.js";
import type { FormatConfig } from "../config/index.js";
import { loadProgram } from "../cpp/index.js";
import { countTokens } from "../generate/lexemes.js";
import { append } from "../support/maps.js";
import { Candidates, type CandidateOptions } from "./candidates.js";
import { outermost } from "./items.js";
import { Layouts, type Draft, type Layout } from "./layout/index.js";
import { isLive } from "./model.js";
import type { Bridge, Candidate, Grant, Item, Module, View } from "./model.js";
import { Plan } from "./plan.js";
import { REASONS } from "./reasons.js";
import type { MigrateOptions } from "./types.js";
import { mentions } from "./verify/blame.js";
import type { Fault } from "./verify/fault.js";
import { Workspace } from "./workspace.js";

export interface SessionOptions extends CandidateOptions, Pick<MigrateOptions, "loose" | "rules"> {
    style?: FormatConfig;
    includeDirs?: string[];
    defines?: string[];
    /** The number of characters from which time is traded for memory. */
    largeSize?: number;
}

const LARGE_SIZE = 2_000_000;

export class Session {
    readonly candidates: Candidates;
    readonly plan: Plan;
    private readonly layouts: Layouts;
    private readonly isLarge: boolean;
    private hasStarted = false;
    private readonly pardoned = new Set<Candidate>();
    /** The failures for which a unit's own lines were to blame. */
    private readonly suspected = new Set<Candidate>();

    static async open(views: View[], options: SessionOptions): Promise<Session> {
        const sources = views.map(({ path, text }) => ({ path, text }));
        const program = await loadProgram(sources, {
            includeDirs: options.includeDirs,
            defines: options.defines,
        });
        return new Session(new Workspace(program, views), options);
    }

    private constructor(
        readonly workspace: Workspace,
        options: SessionOptions,
    ) {
        const extraRules = options.rules ?? [];
        this.candidates = new Candidates(workspace, options);
        this.layouts = new Layouts(workspace, options.style ?? {}, (it) => this.plan.convert(it));
        const size = workspace.views.reduce(
            (sum, view) => sum + (view.source.isTarget ? view.text.length : 0),
            0,
        );
        this.isLarge = size > (options.largeSize ?? LARGE_SIZE);
        this.plan = new Plan(this.candidates.all, {
            settings: {
                program: workspace.program,
                loose: new Set(options.loose === true ? relaxationIds(extraRules) : options.loose),
                skipped: new Set(options.skip),
                extraRules,
            },
            holderOf: (node) => this.candidates.holderOf(node),
            convert: (candidate, surroundings) => this.convert(candidate, surroundings),
        });
    }

    /** Settles the plan and lays out every file that changes. */
    layOut(onStep?: (waiting: number) => void): Layout {
        if (this.isLarge && !this.hasStarted) this.convertByModule(onStep);
        this.hasStarted = true;
        this.plan.settle(onStep);
        const { modules } = this.candidates;
        const live = new Map<Module, Candidate[]>();
        const grants = new Map<Module, Grant[]>();
        for (const candidate of this.plan.live)
            append(live, modules.get(candidate.item.view)!, candidate);
        for (const grant of new Set(this.plan.live.flatMap((it) => it.bridge?.grants ?? []))) {
            append(grants, modules.get(this.workspace.viewOf(grant.within)!)!, grant);
        }
        const layouts = [...new Set([...live.keys(), ...grants.keys()])].map((module) =>
            this.layOutModule(module, live.get(module) ?? [], grants.get(module) ?? []),
        );
        return {
            drafts: layouts.flatMap((it) => it.drafts),
            faults: layouts.flatMap((it) => it.faults),
        };
    }

    /** Holds one module's trees at a time. Few modules change afterwards and are converted twice. */
    private convertByModule(onStep?: (waiting: number) => void): void {
        const byModule = new Map<Module, Candidate[]>();
        for (const candidate of this.plan.candidates) {
            append(byModule, this.candidates.modules.get(candidate.item.view)!, candidate);
        }
        for (const [module, candidates] of byModule) {
            // A unit may have asked about a later one of its module that then declined.
            for (let pass = 0; pass < 4; pass++) this.plan.settle(onStep, candidates);
            if (this.plan.isSettled(candidates))
                this.layOutModule(module, candidates.filter(isLive), []);
        }
    }

    private layOutModule(module: Module, live: Candidate[], grants: Grant[]): Layout {
        const layout = this.layouts.of(module, live, grants);
        if (this.isLarge) this.layouts.release(live);
        return layout;
    }

    /** The units that have a part in a file. */
    unitsIn(draft: Draft): Candidate[] {
        const own = [...new Set(draft.placements.map((placement) => placement.candidate))];
        const grantsHere = ({ bridge }: Candidate): boolean =>
            bridge?.grants.some((it) =>
                draft.sources.includes(this.workspace.viewOf(it.within)!.source),
            ) ?? false;
        return own.length > 0 ? own : this.plan.live.filter(grantsHere);
    }

    /** Gives each unit at fault its guarded spelling, or keeps it as C++ if it has had that. */
    fallBack(faults: Fault[]): void {
        const first = new Map(faults.toReversed().map((fault) => [fault.candidate, fault]));
        for (const { candidate, about, detail, isFinal, isIndirect } of first.values()) {
            if (!isFinal && !candidate.guarded) {
                this.plan.setGuarded(candidate, true);
                continue;
            }
            this.plan.setFailure(candidate, { about, detail, at: candidate.item.node });
            if (isIndirect) this.pardonUsersOf(candidate);
            else if (about === REASONS.doesNotCompile) this.suspected.add(candidate);
        }
    }

    /** A function may have failed only because of the class that has now been found out. */
    private pardonUsersOf(culprit: Candidate): void {
        for (const user of this.suspected) {
            if (this.pardoned.has(user) || !mentions(user, culprit)) continue;
            this.pardoned.add(user);
            this.plan.setGuarded(user, false);
            this.plan.setFailure(user, undefined);
        }
    }

    private convert(candidate: Candidate, surroundings: Surroundings): Conversion {
        const { item, unit, bridge } = candidate;
        if (bridge) return convertMethod(bridge, item, surroundings);
        if (item.node.kind === "Using" && !this.hasCpp2Neighbour(candidate, surroundings)) {
            return { outcome: "declined", about: REASONS.noSyntax, at: item.node };
        }
        const conversion = convertUnit(unit, surroundings);
        if (conversion.outcome === "declined") return conversion;
        const parts = [unit.declaration, ...unit.definitions];
        const { program } = this.workspace;
        const kept = countTokens(conversion.keptAbove.join("\n"));
        if (kept > 0 && kept >= countTokens(parts.map((it) => program.textOf(it)).join("\n"))) {
            return { outcome: "declined", about: REASONS.noGain, at: item.node };
        }
        const own = new Set(parts.map(outermost));
        const refusal = conversion.absorbed
            .filter((it) => !own.has(outermost(it)))
            .map((it) => this.candidates.whyUnreachable(item, it))
            .find(Boolean);
        return refusal ? { outcome: "declined", ...refusal } : conversion;
    }

    /** A `using` line is worth no Cpp2 block of its own. */
    private hasCpp2Neighbour({ item }: Candidate, { converts }: Surroundings): boolean {
        const siblings = item.parent!.inner!.items;
        const at = siblings.indexOf(item);
        const isOther = ({ node }: Item): boolean => node.kind !== "Using";
        return [siblings.slice(0, at).findLast(isOther), siblings.slice(at).find(isOther)].some(
            (neighbour) => neighbour && converts(neighbour.node),
        );
    }
}

function convertMethod(
    bridge: Bridge,
    { view, node }: Item,
    surroundings: Surroundings,
): Conversion {
    // Such a method is reported with its class, so nobody sees this reason.
    if (surroundings.converts(bridge.owner))
        return { outcome: "declined", about: REASONS.notSelected, at: node };
    const conversion = bridgeMethod(bridge, surroundings);
    if (conversion.outcome === "declined") return conversion;
    const { start, end } = bridge.definition.body!;
    const isWorthIt = countTokens(conversion.stub) < countTokens(view.text.slice(start, end));
    return isWorthIt ? conversion : { outcome: "declined", about: REASONS.shortBody, at: node };
}

function relaxationIds(extraRules: readonly Rule[]): string[] {
    return [...extraRules, ...RULES].flatMap((rule) => rule.relaxations ?? []).map(({ id }) => id);
}
