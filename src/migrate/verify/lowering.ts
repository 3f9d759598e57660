/** The first check: a Cpp2 compiler accepts each file, and sees nothing that cppfront mishandles. */
import { lowerFile, type Lowered, type LowerOptions } from "../../generate/lower.js";
import type { GeneratedFile } from "../../generate/outputs.js";
import type { Diagnostic } from "../../text/diagnostics.js";
import { LineMap } from "../../text/line-map.js";
import type { Draft } from "../layout/index.js";
import { isCpp2 } from "../layout/merge.js";
import type { Candidate, View } from "../model.js";
import { REASONS } from "../reasons.js";
import type { Fault } from "./fault.js";

/** The lowerings of one compiler. The last of each file is remembered. */
export class Lowerings {
    private readonly last = new Map<string, { text: string; lowered: Lowered }>();

    constructor(private readonly options: LowerOptions = {}) {}

    /** The C++ of the drafts, and of the Cpp2 files among `views` that no draft replaces. */
    async filesWith(drafts: Draft[], views: readonly View[]): Promise<GeneratedFile[]> {
        const replaced = new Set(drafts.flatMap((draft) => draft.sources));
        const untouched = views
            .map((view) => view.source)
            .filter((it) => isCpp2(it.path) && !replaced.has(it));
        const files: GeneratedFile[] = [];
        for (const file of [...new Set(untouched), ...drafts]) {
            files.push(...(isCpp2(file.path) ? (await this.lower(file)).files : [file]));
        }
        return files;
    }

    /** `unexplained` is the first error, for when none of them lies in a unit. */
    async check(draft: Draft): Promise<{ faults: Fault[]; unexplained?: string }> {
        if (!isCpp2(draft.path)) return { faults: [] };
        const { diagnostics } = await this.lower(draft);
        const serious = diagnostics.filter((diagnostic) => diagnostic.severity !== "warning");
        if (serious.length === 0) return { faults: [] };
        const lines = new LineMap(draft.text);
        const faults = serious.flatMap(({ start, message }): Fault[] => {
            const candidate = unitAt(draft, lines.lineAt(start));
            return candidate ? [{ candidate, about: REASONS.rejected, detail: message }] : [];
        });
        return { faults, unexplained: serious.find((it) => it.severity === "error")?.message };
    }

    private async lower({ path, text }: Pick<Draft, "path" | "text">): Promise<Lowered> {
        const last = this.last.get(path);
        if (last?.text === text) return last.lowered;
        const lowered = await lowerFile(path, text, this.options).catch((error: unknown) => {
            if (this.options.cppfront) throw error;
            return { files: [], diagnostics: [crash(error)] };
        });
        this.last.set(path, { text, lowered });
        return lowered;
    }
}

function crash(error: unknown): Diagnostic {
    const message = `the Cpp2 compiler failed: ${error instanceof Error ? error.message : error}`;
    return { severity: "error", id: "internal-error", message, start: -1, end: -1 };
}

export function unitAt({ placements }: Draft, line: number): Candidate | undefined {
    return placements.find(({ first, last }) => first <= line && line <= last)?.candidate;
}
