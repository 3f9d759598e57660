/** What formatting state a stream can be in. It outlives a statement, so the whole program counts. */
import type { CodemodContext } from "../../src/codemod/api.js";
import { lexemes } from "../../src/generate/lexemes.js";

export interface StreamState {
    /** Something may make integers print as other than plain decimal. */
    reformatsIntegers: boolean;
    /** Something sets a field width, which pads only the next thing that is written. */
    setsWidth: boolean;
    /** A width may still be waiting when another statement starts to write. */
    leavesWidth: boolean;
}

const INTEGER_FORMATS =
    /\b(?:hex|oct|showpos|setbase|setiosflags|imbue|locale|copyfmt)\b|[.>](?:setf|flags) ?\(/;
const WIDTH = /\bsetw\b|[.>](?:width|copyfmt) ?\(/;
/** `setw(n) << x`, where `x` calls nothing that could write first. */
const USED_WIDTH =
    /\bsetw ?\([^()]*\) ?<<(?: ?(?:std::)?(?:left|right|setfill ?\([^()]*\)) ?<<)* ?(?!(?:std::)?(?:left|right|fixed|endl|flush)\b)(?:""|[\w.[\]' ]+)(?=<<|;| <<)/g;

/** The code without comments, and with string literals emptied. */
function codeOf(text: string): string {
    let code = "";
    let end = 0;
    for (const lexeme of lexemes(text)) {
        if (lexeme.kind === "comment") continue;
        const isInterpolating = lexeme.text.includes(")$");
        const isLiteral = lexeme.text.endsWith('"') && !isInterpolating;
        code += (lexeme.start > end ? " " : "") + (isLiteral ? '""' : lexeme.text);
        end = lexeme.end;
    }
    return code;
}

export function streamState({ file, neighbours }: CodemodContext): StreamState {
    const relevant = [file.text, ...neighbours]
        .filter((text) => INTEGER_FORMATS.test(text) || WIDTH.test(text))
        .map(codeOf);
    return {
        reformatsIntegers: relevant.some((code) => INTEGER_FORMATS.test(code)),
        setsWidth: relevant.some((code) => WIDTH.test(code)),
        leavesWidth: relevant.some((code) => WIDTH.test(code.replace(USED_WIDTH, ""))),
    };
}
