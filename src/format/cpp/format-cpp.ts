/** Formats a text that is all C++. */
import { FormatError, refusal } from "../errors.js";
import type { LineRange } from "../ranges.js";
import { COMMENT_OR_LITERAL, switchOf } from "../regions.js";
import { isSameCpp } from "../safety.js";
import { settled } from "../settle.js";
import type { Style } from "../style.js";
import type { ClangStyle } from "./clang-format.js";
import { clangFormat } from "./clang-format.js";
import { defaultClangStyle } from "./default-style.js";
import { rejoinSuppressedLines, restoreLineEnds } from "./repairs.js";

export interface CppJob {
    fileName: string;
    style: Style;
    clangStyle?: ClangStyle;
}

/**
 * A project's own style gets exactly what clang-format writes, which may sort includes or rewrap
 * comments. The default style is held to our guarantees.
 */
export async function formatCpp(
    text: string,
    job: CppJob,
    lines?: readonly LineRange[],
): Promise<string> {
    const { fileName, clangStyle } = job;
    if (clangStyle) return withOurSwitches(text, fileName, clangStyle, lines);
    const style = defaultClangStyle(job.style);
    const pass = async (source: string): Promise<string> => {
        const formatted = await withOurSwitches(source, fileName, style, lines);
        return formatted === source
            ? source
            : restoreLineEnds(source, rejoinSuppressedLines(source, formatted));
    };
    const formatted = lines ? await pass(text) : await settled(text, pass);
    if (formatted === text || isSameCpp(text, formatted)) return formatted;
    throw new FormatError(fileName, text, [refusal("clang-format would change its tokens", 0)]);
}

/** Shows `cpp2fmt off` and `on` to clang-format in its own spelling. */
async function withOurSwitches(
    text: string,
    fileName: string,
    style: ClangStyle,
    lines?: readonly LineRange[],
): Promise<string> {
    if (!/cpp2fmt o[nf]/.test(text)) return clangFormat(text, fileName, style, lines);
    const written: string[] = [];
    const respelled = text.replace(COMMENT_OR_LITERAL, (match) => {
        const state = switchOf(match);
        if (!state) return match;
        written.push(match);
        return match[1] === "/" ? `// clang-format ${state}` : `/* clang-format ${state} */`;
    });
    let next = 0;
    return (await clangFormat(respelled, fileName, style, lines)).replace(
        COMMENT_OR_LITERAL,
        (match) => (switchOf(match) ? written[next++]! : match),
    );
}
