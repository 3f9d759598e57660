import type {
    KindTotal,
    ReasonTotal,
    Report,
    ReportFile,
    ReportFinding,
    ReportTotals,
    ReportUnit,
} from "./format.js";

export type KeptUnit = ReportUnit & { reason: ReportFinding };

export function totalsOf(files: readonly ReportFile[]): ReportTotals {
    const units = unitsOf({ files });
    const count = (outcome: string): number =>
        units.filter((unit) => unit.outcome === outcome).length;
    return {
        units: {
            converted: count("converted"),
            bridged: count("bridged"),
            kept: count("kept"),
            skipped: count("skipped"),
        },
        tokensBefore: sum(files, (file) => file.tokensBefore),
        tokensLeft: sum(files, (file) => file.tokensLeft),
        migratedLines: sum(units, ({ result }) => (result ? result.last - result.first + 1 : 0)),
        reasons: reasonTotals(keptUnits({ files })),
        guards: kindTotals(units.flatMap((unit) => unit.guards)),
        relaxations: kindTotals(units.flatMap((unit) => unit.relaxations)),
    };
}

export function unitsOf({ files }: { files: readonly ReportFile[] }): ReportUnit[] {
    return files.flatMap((file) => file.units);
}

/** The units that stay C++ for a reason, rather than by the user's choice. */
export function keptUnits(report: { files: readonly ReportFile[] }): KeptUnit[] {
    return unitsOf(report).filter(
        (unit): unit is KeptUnit => unit.outcome === "kept" && !!unit.reason,
    );
}

export function isMigrated({ outcome }: ReportUnit): boolean {
    return outcome === "converted" || outcome === "bridged";
}

/** The percentage of C++ that became Cpp2. It reads 0 or 100 only when it is exactly that. */
export function shareOf(tokens: { tokensBefore: number; tokensLeft: number }): number {
    const { tokensBefore, tokensLeft } = tokens;
    if (tokensLeft >= tokensBefore) return 0;
    if (tokensLeft === 0) return 100;
    return Math.min(99, Math.max(1, Math.round(100 * (1 - tokensLeft / tokensBefore))));
}

/** Such as `2.4`; nothing when no line was migrated. */
export function guardsPerHundredLines({ totals }: Report): string | undefined {
    if (totals.migratedLines === 0) return undefined;
    return ((100 * sum(totals.guards, (kind) => kind.count)) / totals.migratedLines).toFixed(1);
}

export function sum<T>(items: readonly T[], amount: (item: T) => number): number {
    return items.reduce((total, item) => total + amount(item), 0);
}

export function groupBy<T>(items: readonly T[], key: (item: T) => string): Map<string, T[]> {
    const groups = new Map<string, T[]>();
    for (const item of items) {
        const group = groups.get(key(item));
        if (group) group.push(item);
        else groups.set(key(item), [item]);
    }
    return groups;
}

function reasonTotals(units: readonly KeptUnit[]): ReasonTotal[] {
    return [...groupBy(units, (unit) => unit.reason.id)]
        .map(([id, group]) => {
            const { message, next } = group[0]!.reason;
            return {
                id,
                message,
                next,
                count: group.length,
                tokens: sum(group, (unit) => unit.tokens),
            };
        })
        .sort((a, b) => b.tokens - a.tokens);
}

function kindTotals(findings: readonly ReportFinding[]): KindTotal[] {
    return [...groupBy(findings, (finding) => finding.id)]
        .map(([id, group]) => ({ id, message: group[0]!.message, count: group.length }))
        .sort((a, b) => b.count - a.count);
}
