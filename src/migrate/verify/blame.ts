/** Traces a C++ compiler's errors back to the units that caused them. */
import { resolve } from "node:path";
import { LineMap } from "../../text/line-map.js";
import type { Draft } from "../layout/index.js";
import type { Candidate } from "../model.js";
import { REASONS } from "../reasons.js";
import type { Workspace } from "../workspace.js";
import type { Fault } from "./fault.js";
import { unitAt } from "./lowering.js";
import type { CompilerError, Location } from "./messages.js";

const MAX_DETAIL = 160;

export class Blame {
    private readonly drafts: Map<string, Draft>;

    /** `drafts` are those that the compiled file reads. */
    constructor(
        drafts: Draft[],
        private readonly workspace: Workspace,
        private readonly root: string,
    ) {
        this.drafts = new Map(drafts.map((draft) => [draft.path, draft]));
    }

    /** The units whose own lines hold an error. */
    direct(errors: CompilerError[]): Fault[] {
        const faults = new Map<Candidate, Fault>();
        for (const { message, trail, isNarrowing } of errors) {
            const candidate = this.firstUnit(isNarrowing ? trail.slice(0, 1) : trail);
            if (!candidate || faults.has(candidate)) continue;
            // What uses a broken type or variable fails for that alone.
            const causes = [...faults.keys()].filter(
                (other) => other.kind !== "function" && !other.bridge,
            );
            if (causes.some((cause) => mentions(candidate, cause))) continue;
            faults.set(candidate, {
                candidate,
                about: REASONS.doesNotCompile,
                detail: shortened(message),
            });
        }
        return [...faults.values()];
    }

    /** For an error in code that stayed C++: the units that it may be about, likeliest first. */
    suspects({ message, trail, notes }: CompilerError): Candidate[] {
        const noted = this.firstUnit(notes);
        if (noted) return [noted];
        const units = [...this.drafts.values()].flatMap((draft) =>
            draft.placements.map((it) => it.candidate),
        );
        const namedIn = (text: string): Candidate[] => {
            const words = new Set(text.match(/\w+/g));
            return [...new Set(units.filter((unit) => words.has(shortName(unit))))];
        };
        const quoted = namedIn((message.match(/'[^']*'/g) ?? []).join(" "));
        return quoted.length > 0
            ? quoted
            : namedIn(trail.map((location) => this.lineAt(location)).join(" "));
    }

    private firstUnit(locations: Location[]): Candidate | undefined {
        for (const { file, line } of locations) {
            const draft = this.drafts.get(resolve(this.root, file));
            const unit = draft && unitAt(draft, line);
            if (unit) return unit;
        }
        return undefined;
    }

    private lineAt({ file, line }: Location): string {
        const path = resolve(this.root, file);
        const text = this.drafts.get(path)?.text ?? this.workspace.viewAt(path)?.text;
        return text === undefined ? "" : new LineMap(text).lineText(line);
    }
}

export function shortened(message: string): string {
    const plain = message.replace(/ \{aka [^}]*\}| \[-[fW][\w-]+\]/g, "");
    return plain.length > MAX_DETAIL ? `${plain.slice(0, MAX_DETAIL)}...` : plain;
}

function shortName({ name }: Candidate): string {
    return name.slice(name.lastIndexOf(":") + 1);
}

export function mentions({ item }: Candidate, other: Candidate): boolean {
    const text = item.view.text.slice(item.node.start, item.node.end);
    return text.match(/\w+/g)?.includes(shortName(other)) ?? false;
}
