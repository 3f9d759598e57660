/** Says what became of each declaration of a session. */
import type { Guard, Note } from "../../rules/api.js";
import { countTokens } from "../generate/lexemes.js";
import { append } from "../support/maps.js";
import { splitLines } from "../syntax/splitter.js";
import { describeEncoding, encode } from "../text/encoding.js";
import { takenIn } from "./layout/fates.js";
import type { Draft } from "./layout/index.js";
import { isCpp2 } from "./layout/merge.js";
import { allItems } from "./items.js";
import { isLive, type Candidate, type Item, type Refusal, type Source } from "./model.js";
import { REASONS } from "./reasons.js";
import type { Session } from "./session.js";
import type { Check, FileChange, FileReport, Finding, UnitReport } from "./types.js";
import { candidateFor } from "./units.js";

export function changesOf(drafts: Draft[]): FileChange[] {
    return drafts.flatMap(({ path, text, sources }) =>
        sources.map((source, index) => {
            // cppfront reads neither a byte-order mark nor UTF-16.
            const bytes = encode(text, isCpp2(path) ? undefined : source.encoding);
            const before = { path: source.path, bytes: source.bytes };
            return index === 0 ? { before, after: { path, bytes } } : { before };
        }),
    );
}

export function reportFiles(
    session: Session,
    drafts: Draft[],
    checksOf: (draft: Draft) => Check[],
): FileReport[] {
    const { workspace } = session;
    const draftOf = new Map(
        drafts.flatMap((draft) => draft.sources.map((source) => [source, draft] as const)),
    );
    const units = new UnitReporter(session, drafts, checksOf).bySource();
    const sources = [...new Set(workspace.views.map((view) => view.source))];
    return sources
        .filter((source) => source.isTarget || draftOf.has(source))
        .map((source) => {
            const draft = draftOf.get(source);
            const tokensBefore = cppTokens(source.path, source.text);
            return {
                path: source.path,
                migratedPath: draft && draft.path !== source.path ? draft.path : undefined,
                units: units.get(source) ?? [],
                tokensBefore,
                tokensLeft: draft ? cppTokens(draft.path, partOf(draft, source)) : tokensBefore,
                notes: draft ? notesOn(source, draft, session) : [],
            };
        });
}

/** Of a merged file, the half that came from `source`. */
function partOf({ text, sources }: Draft, source: Source): string {
    if (sources.length === 1) return text;
    const marker = text.search(/^#pragma cpp2 implementation/m);
    return source === sources[0] ? text.slice(0, marker) : text.slice(marker);
}

function cppTokens(path: string, text: string): number {
    if (!isCpp2(path)) return countTokens(text);
    const { lineKinds, lineStarts } = splitLines(text, { lenient: true });
    const lines = lineKinds.map((kind, at) =>
        kind === "cpp2" ? "" : text.slice(lineStarts[at], lineStarts[at + 1]),
    );
    return countTokens(lines.join(""));
}

function notesOn(source: Source, draft: Draft, session: Session): string[] {
    if (!isCpp2(draft.path)) return [];
    const { bom, charset } = source.encoding;
    const recoded = `It was ${describeEncoding(source.encoding)} and is now plain UTF-8, which cppfront can read.`;
    return [
        ...(bom || charset !== "utf-8" ? [recoded] : []),
        ...(source === draft.sources[0] ? draft.notes : []),
        ...(session.candidates.notes.get(source) ?? []),
    ];
}

class UnitReporter {
    private readonly results = new Map<Candidate, { draft: Draft; first: number; last: number }>();

    constructor(
        private readonly session: Session,
        drafts: Draft[],
        private readonly checksOf: (draft: Draft) => Check[],
    ) {
        for (const draft of drafts) {
            for (const { candidate, first, last } of draft.placements) {
                this.results.set(candidate, {
                    draft,
                    first: this.results.get(candidate)?.first ?? first,
                    last,
                });
            }
        }
    }

    bySource(): Map<Source, UnitReport[]> {
        const { workspace, candidates, plan } = this.session;
        // A method is a unit of its own once it is bridged, or was tried for that.
        const methods = plan.candidates.filter((it) => it.bridge && !this.isWithItsClass(it));
        const covered = new Set(methods.map((method) => method.item));
        const entries: [Candidate, Item[]][] = methods.map((method) => [method, [method.item]]);
        for (const candidate of candidates.all) {
            if (candidate.absorbedBy || candidate.bridge) continue;
            const others = takenIn(candidate, workspace).filter(
                (it) => it.view.source.isTarget && !covered.has(it),
            );
            for (const item of others) covered.add(item);
            entries.push([candidate, [candidate.item, ...others]]);
        }
        for (const source of new Set(workspace.views.map((view) => view.source))) {
            if (!source.isTarget) continue;
            for (const item of allItems(workspace.itemsIn(source))) {
                if (!candidates.homes.has(item.node) || covered.has(item)) continue;
                const barred = { about: REASONS.ownerStays, at: item.node };
                entries.push([{ ...candidateFor(item, []), kind: "method", barred }, [item]]);
            }
        }
        const reports = new Map<Source, UnitReport[]>();
        for (const [candidate, items] of entries) {
            const report = this.report(candidate, items);
            if (report.tokens > 0) append(reports, candidate.item.view.source, report);
        }
        for (const list of reports.values())
            list.sort((a, b) => a.ranges[0]!.first - b.ranges[0]!.first);
        return reports;
    }

    private isWithItsClass({ item }: Candidate): boolean {
        const holder = this.session.candidates.holderOf(item.node);
        return typeof holder !== "boolean" && isLive(holder);
    }

    private report(candidate: Candidate, items: Item[]): UnitReport {
        const { workspace } = this.session;
        const refusal = candidate.barred ?? candidate.failure ?? candidate.declined;
        const placed = this.results.get(candidate);
        const conversion = refusal ? undefined : candidate.conversion;
        const findings = (notes: Note<Guard>[] = []): Finding[] =>
            notes.map((it) => this.finding(it, candidate));
        return {
            name: candidate.name,
            kind: candidate.kind,
            ranges: items.map((item) => ({
                file: item.view.source.path,
                ...workspace.linesOf(item),
            })),
            result: placed && { file: placed.draft.path, first: placed.first, last: placed.last },
            outcome: outcomeOf(candidate, refusal),
            reason: refusal && { ...this.finding(refusal, candidate), next: refusal.about.next },
            guards: findings(conversion?.guards),
            relaxations: findings(conversion?.relaxations),
            checks: placed ? this.checksOf(placed.draft) : [],
            tokens: items.reduce(
                (sum, { view, node }) => sum + countTokens(view.text.slice(node.start, node.end)),
                0,
            ),
        };
    }

    private finding({ about, at, detail }: Note<Guard>, { item }: Candidate): Finding {
        const { workspace } = this.session;
        const place =
            (at.kind === "File" ? undefined : workspace.placeOf(at)) ??
            workspace.placeOf(item.node)!;
        const message = detail ? `${about.message.replace(/\.$/, "")} (${detail}).` : about.message;
        return { ...place, id: about.id, message };
    }
}

function outcomeOf(candidate: Candidate, refusal: Refusal | undefined): UnitReport["outcome"] {
    if (!refusal) return candidate.bridge ? "bridged" : "converted";
    return refusal.about === REASONS.pinned || refusal.about === REASONS.notSelected
        ? "skipped"
        : "kept";
}
