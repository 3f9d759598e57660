/** Finds the units of a workspace, and bars those that the layout of the project rules out. */
import type * as cpp from "../cpp/ast.js";
import { Bridges } from "./bridges.js";
import { checkFile } from "./file-checks.js";
import { allItems, outermost } from "./items.js";
import { isCpp2 } from "./layout/merge.js";
import type { Candidate, Item, Module, Refusal, Source, View } from "./model.js";
import { mayChange, modulesOf } from "./modules.js";
import { REASONS } from "./reasons.js";
import { whyUnselected, type Selection } from "./selection.js";
import { candidateFor, outOfLineMembers } from "./units.js";
import type { Workspace } from "./workspace.js";

export interface CandidateOptions extends Selection {
    bridge?: boolean;
}

export class Candidates {
    readonly all: Candidate[] = [];
    readonly modules: Map<View, Module>;
    /** Things to tell the user if the file becomes Cpp2. */
    readonly notes = new Map<Source, string[]>();
    /** For each member defined out of line, the declaration that holds its class. */
    readonly homes = new Map<cpp.Node, cpp.Node>();
    private readonly byNode = new Map<cpp.Node, Candidate>();
    private readonly refusals = new Map<View, Refusal | undefined>();

    constructor(
        private readonly workspace: Workspace,
        private readonly options: CandidateOptions,
    ) {
        const members = outOfLineMembers(workspace);
        this.modules = modulesOf(workspace, members);
        for (const [home, definitions] of members) {
            for (const definition of definitions) this.homes.set(definition, home);
        }
        const sources = new Set(workspace.views.map((view) => view.source));
        const targets = [...sources].filter((it) => it.isTarget);
        for (const source of targets) {
            for (const item of allItems(workspace.itemsIn(source))) {
                if (item.inner || item.node.kind === "Directive" || this.homes.has(item.node))
                    continue;
                const candidate = candidateFor(item, members.get(item.node) ?? []);
                candidate.barred ??= this.whyBarred(candidate);
                this.all.push(candidate);
                this.byNode.set(item.node, candidate);
            }
        }
        if (options.bridge) this.addMethods(targets);
    }

    private addMethods(sources: Source[]): void {
        const bridges = new Bridges(this.workspace);
        for (const item of sources.flatMap((source) => [
            ...allItems(this.workspace.itemsIn(source)),
        ])) {
            const bridge = this.homes.has(item.node) ? bridges.of(item) : undefined;
            if (!bridge) continue;
            const candidate: Candidate = { ...candidateFor(item, []), kind: "method", bridge };
            const ofClass = this.byNode.get(this.homes.get(item.node)!)?.barred;
            candidate.barred =
                (ofClass?.about === REASONS.pinned ? ofClass : undefined) ??
                this.whyUnselected(candidate, [item]) ??
                this.whyFileStays(item.view);
            this.all.push(candidate);
        }
    }

    /** The unit that holds a node, or else whether the node is Cpp2 already. */
    holderOf(node: cpp.Node): Candidate | boolean {
        const declaration = outermost(node);
        return (
            this.byNode.get(this.homes.get(declaration) ?? declaration) ??
            this.workspace.isLowered(declaration)
        );
    }

    /** Why a declaration elsewhere cannot move into the unit at `home`. */
    whyUnreachable(home: Item, declaration: cpp.Node): Refusal | undefined {
        const item = this.workspace.itemOf(declaration);
        const [header, source] = this.modules.get(home.view)!.views;
        const isReachable =
            item?.view === home.view || (home.view === header && item?.view === source);
        if (!item || !isReachable) return { about: REASONS.scattered, at: declaration };
        if (!mayChange(item.view)) return { about: REASONS.partnerNotNamed, at: declaration };
        return this.whyFileStays(item.view);
    }

    whyUnselected(candidate: Candidate, items: Item[]): Refusal | undefined {
        const about = whyUnselected(candidate, items, this.options, (item) =>
            this.workspace.linesOf(item),
        );
        return about && { about, at: candidate.item.node };
    }

    whyFileStays(view: View): Refusal | undefined {
        if (!this.refusals.has(view)) {
            const { refusal, notes } = checkFile(view, this.workspace);
            const about = view.source.barred;
            this.notes.set(view.source, notes);
            this.refusals.set(view, about ? { about, at: this.workspace.fileOf(view) } : refusal);
        }
        return this.refusals.get(view);
    }

    private whyBarred(candidate: Candidate): Refusal | undefined {
        const { item, unit } = candidate;
        const definitions = unit.definitions.flatMap((it) => this.workspace.itemOf(it) ?? []);
        return (
            this.whyUnselected(candidate, [item, ...definitions]) ??
            this.whyFileStays(item.view) ??
            unit.definitions.map((it) => this.whyUnreachable(item, it)).find(Boolean) ??
            this.wouldReorderGlobals(item)
        );
    }

    /** Cpp2 globals are initialised after all C++ ones, and among themselves from the top down. */
    private wouldReorderGlobals({ node, view }: Item): Refusal | undefined {
        if (node.kind !== "Variables" || !isCpp2(view.source.path)) return undefined;
        const { program } = this.workspace;
        const isConstant = node.variables.every(
            ({ type, initializer }) =>
                program.isTrivial(type) &&
                (initializer?.arguments ?? []).every(
                    (it) => it.kind.endsWith("Literal") || program.constantValue(it) !== undefined,
                ),
        );
        if (isConstant || node.specifiers.includes("constexpr")) return undefined;
        const isCpp2Global = (other: cpp.Declaration): boolean =>
            other.start < node.start &&
            (other.kind === "Namespace"
                ? other.declarations.some(isCpp2Global)
                : other.kind === "Variables" &&
                  other.specifiers.includes("extern") &&
                  this.workspace.isLowered(other));
        const follows = this.workspace.fileOf(view).declarations.some(isCpp2Global);
        return follows ? { about: REASONS.initOrder, at: node } : undefined;
    }
}
