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

/** Every file of a project asks about all the others. */
const remembered = new Map<string, StreamState>();
const MAX_REMEMBERED = 20_000;

function stateAfter(text: string): StreamState {
    let state = remembered.get(text);
    if (state) return state;
    const code = INTEGER_FORMATS.test(text) || WIDTH.test(text) ? codeOf(text) : "";
    state = {
        reformatsIntegers: INTEGER_FORMATS.test(code),
        setsWidth: WIDTH.test(code),
        leavesWidth: WIDTH.test(code.replace(USED_WIDTH, "")),
    };
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(text, state);
    return state;
}

export function streamState({ file, neighbours }: CodemodContext): StreamState {
    const states = [file.text, ...neighbours].map(stateAfter);
    return {
        reformatsIntegers: states.some((state) => state.reformatsIntegers),
        setsWidth: states.some((state) => state.setsWidth),
        leavesWidth: states.some((state) => state.leavesWidth),
    };
}
