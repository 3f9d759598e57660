/** Shows a source to the C++ index. A Cpp2 file is seen as the C++ that it generates. */
import { lowerFile } from "../generate/lower.js";
import { splitLines } from "../syntax/splitter.js";
import { InputError } from "../text/diagnostics.js";
import { LineMap } from "../text/line-map.js";
import { isCpp2 } from "./layout/merge.js";
import type { Segment, Source, View } from "./model.js";
import { plainCpp } from "./plain-cpp.js";

/** Lines of C++ that lowering moves or rewrites. */
const NOT_COPIED = /^\s*(?:import\b|#\s*pragma\s+cpp2\b|#\s*include.*\.h2")/;

const NO_CHECKS = { comparisons: false, division: false, nullPointers: false, subscripts: false };

/** Throws an `InputError` for Cpp2 that does not compile. */
export async function viewsOf(source: Source): Promise<View[]> {
    const { path, text } = source;
    if (!isCpp2(path))
        return [{ path, text, source, segments: [{ start: 0, end: Infinity, shift: 0 }] }];
    const { files, diagnostics } = await lowerFile(path, text, { checks: NO_CHECKS });
    const error = diagnostics.find((diagnostic) => diagnostic.severity === "error");
    if (error) {
        const line = new LineMap(text).lineAt(error.start);
        throw new InputError(path, `its Cpp2 does not compile: line ${line}: ${error.message}`);
    }
    const marker =
        files.length > 1 ? text.search(/^[ \t]*#\s*pragma\s+cpp2\s+implementation/m) : Infinity;
    const stretches = cppStretches(text);
    return files.map((file, index) => {
        const own = stretches.filter(({ start }) => start < marker === (index === 0));
        const shown = plainCpp(file.text);
        return { path: file.path, text: shown, source, segments: locate(own, text, shown) };
    });
}

/** Runs of C++ lines, without the blank lines around them. */
function cppStretches(text: string): { start: number; end: number }[] {
    const { lineKinds, lineStarts } = splitLines(text, { lenient: true });
    const stretches: { start: number; end: number }[] = [];
    let isOpen = false;
    for (const [index, kind] of lineKinds.entries()) {
        const [start, end] = [lineStarts[index]!, lineStarts[index + 1]!];
        if (kind === "cpp2" || NOT_COPIED.test(text.slice(start, end))) isOpen = false;
        else if (kind === "empty") continue;
        else if (isOpen) stretches.at(-1)!.end = end;
        else isOpen = stretches.push({ start, end }) > 0;
    }
    return stretches;
}

function locate(
    stretches: { start: number; end: number }[],
    text: string,
    lowered: string,
): Segment[] {
    const segments: Segment[] = [];
    for (const { start, end } of stretches) {
        const from = segments.at(-1)?.end ?? 1;
        const at = lowered.indexOf(`\n${text.slice(start, end)}`, from - 1) + 1;
        if (at > 0) segments.push({ start: at, end: at + end - start, shift: start - at });
    }
    return segments;
}
