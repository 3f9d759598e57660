/** Lays out the files of a module from the conversions of its units. */
import type { Converted } from "../../../rules/api.js";
import type { FormatConfig } from "../../config/index.js";
import { LineMap } from "../../text/line-map.js";
import type { Candidate, Grant, Item, Module, Source } from "../model.js";
import { REASONS } from "../reasons.js";
import type { Fault } from "../verify/fault.js";
import type { Workspace } from "../workspace.js";
import { commentsIn, essence, isCloser, isMovable, tally } from "./comment-text.js";
import { CarriedComments } from "./comments.js";
import { printChecked } from "./cpp2-block.js";
import { addGrants, fatesOf, regionsOf, takenIn } from "./fates.js";
import type { Fate } from "./leaves.js";
import { isCpp2, merged, renamed, type Draft } from "./merge.js";
import { repair } from "./repair.js";
import { splice } from "./splice.js";

export type { Draft } from "./merge.js";

export interface Layout {
    drafts: Draft[];
    /** Units that cannot be written out as they are. The drafts then lack something. */
    faults: Fault[];
}

export class Layouts {
    private readonly carried = new WeakMap<Converted, CarriedComments>();
    private readonly last = new Map<Module, { inputs: unknown[]; layout: Layout }>();
    private readonly released = new WeakSet<Converted>();

    /** `reconvert` gives a unit its tree back after `release`. */
    constructor(
        private readonly workspace: Workspace,
        private readonly style: FormatConfig,
        private readonly reconvert: (candidate: Candidate) => void,
    ) {}

    /** Lets go of the trees of units that are laid out, which take more memory than all else. */
    release(live: Candidate[]): void {
        for (const conversion of live.map((candidate) => candidate.conversion!)) {
            conversion.declarations = [];
            conversion.origins = new Map();
            this.carried.delete(conversion);
            this.released.add(conversion);
        }
    }

    /** Gives the same object again while nothing in the module has changed. */
    of(module: Module, live: Candidate[], grants: Grant[]): Layout {
        const inputsNow = (): unknown[] => [...live.map((it) => it.conversion), ...grants];
        const last = this.last.get(module);
        const isSame = (inputs: unknown[]): boolean =>
            inputs.length === last?.inputs.length &&
            inputs.every((it, at) => it === last.inputs[at]);
        if (last && isSame(inputsNow())) return last.layout;
        for (const candidate of live) {
            if (this.released.has(candidate.conversion!)) this.reconvert(candidate);
        }
        let layout = this.layOut(module, live, grants);
        // A comment inside an expression may be all that is wrong.
        while (layout.faults.filter(({ candidate }) => this.coarsen(candidate)).length > 0) {
            layout = this.layOut(module, live, grants);
        }
        this.last.set(module, { inputs: inputsNow(), layout });
        return layout;
    }

    private commentsOf(candidate: Candidate, isCoarse = false): CarriedComments {
        const conversion = candidate.conversion!;
        let carried = this.carried.get(conversion);
        if (!carried || isCoarse) {
            carried?.undo();
            carried = new CarriedComments(
                conversion,
                regionsOf(candidate, this.workspace),
                isCoarse,
            );
            if (candidate.bridge) carried.startWithBlankLine();
            this.carried.set(conversion, carried);
        }
        return carried;
    }

    private coarsen(candidate: Candidate): boolean {
        const { isCoarse, comments } = this.commentsOf(candidate);
        return !isCoarse && comments.length > 0 && this.commentsOf(candidate, true).isCoarse;
    }

    private layOut(module: Module, live: Candidate[], grants: Grant[]): Layout {
        if (live.length === 0 && grants.length === 0) return { drafts: [], faults: [] };
        const stuck = live.filter((it) => !this.commentsOf(it).comments.every(isMovable));
        if (stuck.length > 0) return { drafts: [], faults: stuck.map(commentFault) };

        const fates = fatesOf(live, this.workspace);
        this.dropForwardDeclarations(live, fates);
        addGrants(fates, grants, this.workspace);
        const sources = [...new Set(module.views.map((view) => view.source))];
        const faults: Fault[] = [];
        const parts = sources.map((source) => this.rewrite(source, fates, live, faults));
        const merges = live.some((candidate) =>
            takenIn(candidate, this.workspace).some(
                (it) => it.view.source !== candidate.item.view.source,
            ),
        );
        const drafts = merges
            ? [merged(parts[0]!, parts[1]!, module.views)]
            : parts
                  .filter((draft) => draft.text !== draft.sources[0]!.text)
                  .map((draft) => (draft.placements.length > 0 ? renamed(draft) : draft));
        return { drafts, faults: faults.length > 0 ? faults : this.lostComments(drafts, live) };
    }

    /** cppfront declares every Cpp2 type at the top of its file. */
    private dropForwardDeclarations(live: Candidate[], fates: Map<Item, Fate>): void {
        for (const { item: home } of live) {
            if (home.node.kind !== "ClassDeclaration") continue;
            for (const other of this.workspace.program.redeclarations(home.node)) {
                const item = this.workspace.itemOf(other);
                if (item?.view !== home.view || fates.has(item) || other.attributes.length > 0)
                    continue;
                const hasComment = /\/[/*]/.test(item.view.text.slice(other.start, item.end));
                if (!hasComment) fates.set(item, { leadEnd: other.start });
            }
        }
    }

    private rewrite(
        source: Source,
        fates: Map<Item, Fate>,
        live: Candidate[],
        faults: Fault[],
    ): Draft {
        const items = this.workspace.itemsIn(source);
        const { text, blocks, placements, unparsed } = splice(source, items, fates, this.style);
        const draft = { path: source.path, text, sources: [source], placements, notes: [] };
        if (unparsed.length > 0) {
            const owners = unparsed.flatMap((leaf) => leaf.owners);
            const alone = owners.flatMap((owner) => this.unprintable(owner) ?? []);
            for (const fault of alone.length > 0 ? alone : owners.map(commentFault))
                faults.push(fault);
            return draft;
        }
        const becomesCpp2 = live.some((candidate) =>
            [candidate.item, ...takenIn(candidate, this.workspace)].some(
                (it) => it.view.source === source,
            ),
        );
        if (!becomesCpp2) return draft;
        const { misreadLine, ...repaired } = repair(text, blocks, isCpp2(source.path));
        if (misreadLine === undefined) return { ...draft, ...repaired };

        const line = new LineMap(repaired.text).lineText(misreadLine).trim();
        const from = placements.filter((it) => it.last >= misreadLine).map((it) => it.candidate);
        // Such a name spoils only its own declaration; a lost brace spoils all that follows.
        const name = from[0] && /^\w*[^\s -~][^\s:]*(?=:)/.exec(line)?.[0];
        const why = name
            ? { about: REASONS.unrecognised, detail: name }
            : { about: REASONS.misread, detail: line.slice(0, 60) };
        for (const candidate of name ? [from[0]!] : from.length > 0 ? from : live) {
            faults.push({ ...why, candidate, isFinal: true });
        }
        return draft;
    }

    private unprintable(candidate: Candidate): Fault | undefined {
        const { error } = printChecked(candidate.conversion!.declarations, this.style);
        return error === undefined
            ? undefined
            : { candidate, about: REASONS.rejected, detail: error };
    }

    private lostComments(drafts: Draft[], live: Candidate[]): Fault[] {
        const written = drafts.flatMap((draft) => commentsIn(draft.text));
        const counts = tally(written);
        let joined: string | undefined;
        // The printer may cut a block comment into lines, or join two on one line.
        const survives = (key: string): boolean =>
            (joined ??= written.map(({ text }) => essence(text)).join("")).includes(key);
        const lost = live.filter((candidate) =>
            [...tally(this.commentsOf(candidate).comments)].some(([key, count]) =>
                counts.has(key) ? counts.get(key)! < count : !survives(key),
            ),
        );
        if (lost.length > 0) return lost.map(commentFault);

        const isLost = ({ text }: { text: string }): boolean =>
            !counts.has(essence(text)) &&
            !isCloser(text) &&
            !text.startsWith("// cpp2: generates") &&
            !survives(essence(text));
        const before = drafts.flatMap((draft) =>
            draft.sources.flatMap((it) => commentsIn(it.text)),
        );
        const missing = before.find(isLost);
        if (!missing) return [];
        const holds = ({ view, lead, end }: Item): boolean =>
            view.text.slice(lead, end).includes(missing.text.split("\n")[0]!);
        const holders = live.filter((it) => [it.item, ...takenIn(it, this.workspace)].some(holds));
        return (holders.length > 0 ? holders : live).map(commentFault);
    }
}

function commentFault(candidate: Candidate): Fault {
    return { candidate, about: REASONS.comment, isFinal: true };
}
