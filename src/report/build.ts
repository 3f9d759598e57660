import { statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type {
    FileReport,
    Finding,
    LineRange,
    MigrationResult,
    UnitReport,
} from "../migrate/types.js";
import { findUp, isInside, toPosix } from "../system/paths.js";
import { packageVersion } from "../system/version.js";
import { followLinks } from "../system/write.js";
import { displayable } from "../text/encoding.js";
import {
    REPORT_FORMAT,
    REPORT_VERSION,
    type Report,
    type ReportFile,
    type ReportFinding,
    type ReportRange,
    type ReportUnit,
} from "./format.js";
import type { PatchEntry } from "./patch.js";
import { totalsOf } from "./totals.js";

export interface ReportOptions {
    /** Default: `migrate`. */
    command?: string;
    written?: boolean;
    /** The folder that paths start from. Default: the top of the git repository, else the current folder. */
    base?: string;
}

/** Turns an absolute path into the name that a report or patch gives the file. */
export type Namer = (path: string) => string;

export function buildReport(result: MigrationResult, options: ReportOptions = {}): Report {
    const name = namerFor(result, options.base);
    const files = result.files.map((file) => fileOf(file, name));
    return {
        format: REPORT_FORMAT,
        version: REPORT_VERSION,
        tool: { name: "cpp2kit", version: packageVersion() },
        command: options.command ?? "migrate",
        written: options.written ?? false,
        totals: totalsOf(files),
        checks: result.checks,
        unchecked: result.unchecked.map(displayable),
        errors: result.errors.map(({ file, message }) => ({
            file: name(file),
            message: displayable(message),
        })),
        changes: result.changes.map(({ before, after }) => ({
            before: before && name(before.path),
            after: after && name(after.path),
        })),
        files,
    };
}

export function patchEntries(result: MigrationResult, base?: string): PatchEntry[] {
    const name = namerFor(result, base);
    return result.changes.map(({ before, after }) => ({
        before: before && { path: name(before.path), bytes: before.bytes },
        after: after && { path: name(after.path), bytes: after.bytes },
        executable:
            before && ((statSync(before.path, { throwIfNoEntry: false })?.mode ?? 0) & 0o100) !== 0,
    }));
}

/**
 * Wherever it is run, `git apply` reads paths from the top of the repository and will not go through
 * a symbolic link. Code scanning services read SARIF paths from the top as well.
 */
export function namerFor(result: MigrationResult, base?: string): Namer {
    const from = base === undefined ? defaultBase(result) : realPath(base);
    const names = new Map<string, string>();
    return (path) => {
        if (!names.has(path)) names.set(path, toPosix(relative(from, realPath(path))));
        return names.get(path)!;
    };
}

function defaultBase({ root, files, changes }: MigrationResult): string {
    const changed = changes.flatMap(({ before, after }) =>
        [before?.path ?? [], after?.path ?? []].flat(),
    );
    const paths = [...files.map((file) => file.path), ...changed].map(realPath);
    const repository = findUp(".git", realPath(root));
    const candidates = [...(repository ? [dirname(repository)] : []), realPath(".")];
    const holdsAll = (folder: string): boolean => paths.every((path) => isInside(folder, path));
    let base = candidates.find(holdsAll) ?? realPath(root);
    while (!holdsAll(base) && dirname(base) !== base) base = dirname(base);
    return base;
}

function realPath(path: string): string {
    try {
        return followLinks(path);
    } catch {
        // A path that could not be read still has to be named in the list of errors.
        return resolve(path);
    }
}

function fileOf(file: FileReport, name: Namer): ReportFile {
    return {
        path: name(file.path),
        migratedPath: file.migratedPath && name(file.migratedPath),
        tokensBefore: file.tokensBefore,
        tokensLeft: file.tokensLeft,
        notes: file.notes.map(displayable),
        units: file.units.map((unit) => unitOf(unit, name)),
    };
}

function unitOf(unit: UnitReport, name: Namer): ReportUnit {
    const range = ({ file, first, last }: { file: string } & LineRange): ReportRange => ({
        file: name(file),
        first,
        last,
    });
    const finding = ({ id, message, next, file, line, column }: Finding): ReportFinding => ({
        id,
        message: displayable(message),
        next,
        file: name(file),
        line,
        column,
    });
    return {
        name: displayable(unit.name),
        kind: unit.kind,
        outcome: unit.outcome,
        ranges: unit.ranges.map(range),
        result: unit.result && range(unit.result),
        reason: unit.reason && finding(unit.reason),
        guards: unit.guards.map(finding),
        relaxations: unit.relaxations.map(finding),
        checks: unit.checks,
        tokens: unit.tokens,
    };
}
