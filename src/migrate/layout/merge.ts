/** Gives rewritten files their Cpp2 names, and joins a header with its source file. */
import { basename } from "node:path";
import { countLines, lexemes } from "../../generate/lexemes.js";
import { generatesComment, implementationMarker } from "../../generate/markers.js";
import { withExtension, withoutGeneratesComment } from "../../generate/markers.js";
import { detectLineEnd } from "../../text/encoding.js";
import { fileKind } from "../../text/file-kinds.js";
import { splitLead } from "../items.js";
import type { Source, View } from "../model.js";
import { essence } from "./comment-text.js";
import type { Placement } from "./cpp2-block.js";

/** A file as it will be written. */
export interface Draft {
    path: string;
    text: string;
    /** The files that it replaces; the first is the one that it is a rename of. */
    sources: Source[];
    placements: Placement[];
    notes: string[];
}

export function isCpp2(path: string): boolean {
    return fileKind(path)?.startsWith("cpp2") ?? false;
}

export function cpp2PathFor(path: string): string {
    if (isCpp2(path)) return path;
    return withExtension(path, fileKind(path) === "cpp-header" ? ".h2" : ".cpp2");
}

/** `x.cc` becomes `x.cpp2`, with a comment that remembers its name. */
export function renamed(draft: Draft): Draft {
    const path = cpp2PathFor(draft.path);
    const comment = path === draft.path ? undefined : generatesComment(path, draft.path);
    if (!comment) return { ...draft, path };
    const lineEnd = detectLineEnd(draft.text);
    const banner = bannerOf(draft.text);
    const rest = draft.text.slice(banner.length);
    const added = banner
        ? lineEnd + comment + lineEnd
        : comment + lineEnd + (/^\r?\n/.test(rest) ? "" : lineEnd);
    const placements = shifted(draft.placements, countLines(added));
    return { ...draft, path, text: banner + added + rest, placements };
}

/** `views` are the C++ files that the two drafts stand for. */
export function merged(header: Draft, source: Draft, views: View[]): Draft {
    const named = renamed(header);
    const lineEnd = detectLineEnd(named.text);
    const [headerView, sourceView] = views as [View, View];
    const marker = implementationMarker(named.path, sourceView.path);
    const front = named.text.replace(/\s*$/, "") + lineEnd + lineEnd + marker + lineEnd;

    let back = withoutGeneratesComment(source.text);
    const banner = bannerOf(back);
    if (essence(banner) === essence(bannerOf(named.text))) back = back.slice(banner.length);
    back = withoutLeadingInclude(back, basename(headerView.path)).replace(/^\s*\n/, "");
    const gap = back.trim() ? lineEnd : "";
    const shift = countLines(front + gap) - (countLines(source.text) - countLines(back));
    return {
        path: named.path,
        text: front + gap + (back.trim() ? back.replace(/\s*$/, lineEnd) : ""),
        sources: [...header.sources, ...source.sources],
        placements: [...named.placements, ...shifted(source.placements, shift)],
        notes: [...new Set([...header.notes, ...source.notes])],
    };
}

function shifted(placements: Placement[], by: number): Placement[] {
    return placements.map((it) => ({ ...it, first: it.first + by, last: it.last + by }));
}

function firstCode(text: string): number {
    for (const found of lexemes(text)) if (found.kind !== "comment") return found.start;
    return text.length;
}

/** The comments that open a file, up to the first blank line after them. */
function bannerOf(text: string): string {
    let banner = text.slice(0, firstCode(text));
    for (
        let shorter = splitLead(banner).detached;
        shorter.trim();
        shorter = splitLead(banner).detached
    ) {
        banner = shorter;
    }
    return banner.length < firstCode(text) ? banner : "";
}

/** The marker stands for this line, but only in first place: the order of includes can matter. */
function withoutLeadingInclude(text: string, header: string): string {
    const start = firstCode(text);
    const line = /^#\s*include\s*["<](?:[^">]*\/)?([^">]+)[">][ \t]*\r?\n/.exec(text.slice(start));
    if (line?.[1] !== header) return text;
    return text.slice(0, start) + text.slice(start + line[0].length);
}
