import { formatPatch, type StructuredPatchHunk } from "diff";
import { createColors, withoutControls, type Colors } from "../text/colors.js";
import { decode } from "../text/encoding.js";
import { diffLines, linesOf, type Edit } from "./line-diff.js";

export interface PatchSide {
    /** As the patch names it: relative, with forward slashes. */
    path: string;
    bytes: Uint8Array;
}

export interface PatchEntry {
    before?: PatchSide;
    after?: PatchSide;
    executable?: boolean;
}

const CONTEXT_LINES = 3;
const NO_FILE = "/dev/null";

/** A patch that `git apply` takes. It works on bytes, so every encoding and line end is exact. */
export function gitPatch(entries: readonly PatchEntry[]): Buffer {
    const asBytes = (side: PatchSide): string => Buffer.from(side.bytes).toString("latin1");
    return Buffer.concat(entries.map((entry) => Buffer.from(filePatch(entry, asBytes), "latin1")));
}

/** The same patch for a person at a terminal: decoded, without control characters, and coloured. */
export function displayPatch(entries: readonly PatchEntry[], color: boolean): string {
    const colors = createColors(color);
    const asText = (side: PatchSide): string =>
        withoutControls(decode(side.bytes, side.path).text.replaceAll("\r\n", "\n"));
    return entries.map((entry) => paint(filePatch(entry, asText), colors)).join("");
}

function filePatch(
    { before, after, executable }: PatchEntry,
    read: (side: PatchSide) => string,
): string {
    const hunks = hunksOf(linesOf(before ? read(before) : ""), linesOf(after ? read(after) : ""));
    if (hunks.length === 0 && before?.path === after?.path) return "";
    const mode = executable ? "100755" : "100644";
    return formatPatch({
        isGit: true,
        isCreate: !before,
        isDelete: !after,
        isRename: before && after && before.path !== after.path,
        oldFileName: before ? `a/${before.path}` : NO_FILE,
        newFileName: after ? `b/${after.path}` : NO_FILE,
        oldMode: after ? undefined : mode,
        newMode: before ? undefined : mode,
        oldHeader: undefined,
        newHeader: undefined,
        hunks,
    });
}

function hunksOf(before: string[], after: string[]): StructuredPatchHunk[] {
    const groups: Edit[][] = [];
    for (const edit of diffLines(before, after)) {
        const group = groups.at(-1);
        if (group && edit.oldStart - group.at(-1)!.oldEnd <= 2 * CONTEXT_LINES) group.push(edit);
        else groups.push([edit]);
    }
    return groups.map((group) => hunkOf(group, before, after));
}

function hunkOf(edits: Edit[], before: string[], after: string[]): StructuredPatchHunk {
    const [first, last] = [edits[0]!, edits.at(-1)!];
    const leading = Math.min(CONTEXT_LINES, first.oldStart);
    const trailing = Math.min(CONTEXT_LINES, before.length - last.oldEnd);
    const lines: string[] = [];
    const add = (sign: string, source: string[], from: number, to: number): void => {
        for (const line of source.slice(from, to)) {
            if (line.endsWith("\n")) lines.push(sign + line.slice(0, -1));
            else lines.push(sign + line, "\\ No newline at end of file");
        }
    };
    let position = first.oldStart - leading;
    for (const edit of edits) {
        add(" ", before, position, edit.oldStart);
        add("-", before, edit.oldStart, edit.oldEnd);
        add("+", after, edit.newStart, edit.newEnd);
        position = edit.oldEnd;
    }
    add(" ", before, position, position + trailing);
    return {
        oldStart: first.oldStart - leading + 1,
        oldLines: last.oldEnd - first.oldStart + leading + trailing,
        newStart: first.newStart - leading + 1,
        newLines: last.newEnd - first.newStart + leading + trailing,
        lines,
    };
}

function paint(patch: string, colors: Colors): string {
    const styles: Record<string, Colors["red"]> = {
        "@": colors.cyan,
        "+": colors.green,
        "-": colors.red,
    };
    let inHeader = true;
    return patch.replace(/[^\n]+/g, (line) => {
        inHeader &&= !line.startsWith("@@");
        return inHeader ? colors.bold(line) : (styles[line[0]!]?.(line) ?? line);
    });
}
