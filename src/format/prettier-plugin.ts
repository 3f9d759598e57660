/** `cpp2kit/prettier`: the formatter as a Prettier plugin. */
import type { Parser, ParserOptions, Plugin, Printer } from "prettier";
import { builders, utils } from "prettier/doc";
import { CPP_EXTENSIONS, CPP2_EXTENSIONS } from "../text/file-kinds.js";
import { LineMap } from "../text/line-map.js";
import { format, FormatError, isPlainCpp } from "./index.js";
import { findFormatSettings } from "./settings/index.js";
import type { Style } from "./style.js";
import { DEFAULT_STYLE } from "./style.js";

/** Formatting is asynchronous and checks its own result, so it all happens while "parsing". */
interface Formatted {
    text: string;
    sourceLength: number;
}

export const defaultOptions = {
    tabWidth: DEFAULT_STYLE.indentWidth,
    printWidth: DEFAULT_STYLE.lineWidth,
};

/** A code block inherits these from the document around it. */
const PRETTIER_DEFAULTS = { tabWidth: 2, printWidth: 80 };

/** Prettier does not say which options were set, so one at its default counts as unset. */
function chosenStyle({
    tabWidth,
    printWidth,
    useTabs,
    parentParser,
}: ParserOptions): Partial<Style> {
    const defaults = parentParser ? PRETTIER_DEFAULTS : defaultOptions;
    return {
        indentWidth: tabWidth === defaults.tabWidth ? undefined : tabWidth || undefined,
        lineWidth: printWidth === defaults.printWidth ? undefined : Math.min(printWidth, 1e6),
        useTabs: useTabs || undefined,
    };
}

async function formatted(text: string, options: ParserOptions, isCpp2: boolean): Promise<string> {
    // Documents mark Cpp2 and loose fragments as `cpp` too, and clang-format would mangle those.
    if (options.parentParser && !isCpp2) return text;
    const path = options.filepath ?? "code";
    const fileName = isPlainCpp(path) === !isCpp2 ? path : `${path}${isCpp2 ? ".cpp2" : ".cpp"}`;
    const { disabled, ...settings } = await findFormatSettings(fileName, chosenStyle(options));
    try {
        return disabled ? text : await format(text, { fileName, ...settings });
    } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        // Prettier shows an excerpt for an error with `loc`.
        const start = new LineMap(text).positionAt(error.diagnostics[0]!.start);
        const message = `${error.reason} (${start.line}:${start.column})`;
        throw Object.assign(new SyntaxError(message, { cause: error }), { loc: { start } });
    }
}

function parser(isCpp2: boolean): Parser<Formatted> {
    return {
        astFormat: "cpp2kit",
        parse: async (text, options) => ({
            text: await formatted(text, options, isCpp2),
            sourceLength: text.length,
        }),
        locStart: () => 0,
        locEnd: ({ sourceLength }) => sourceLength,
    };
}

export const languages: Plugin["languages"] = [
    { name: "Cpp2", parsers: ["cpp2"], extensions: CPP2_EXTENSIONS, vscodeLanguageIds: ["cpp2"] },
    { name: "C++", parsers: ["cpp"], extensions: CPP_EXTENSIONS, vscodeLanguageIds: ["cpp"] },
];

export const parsers = { cpp2: parser(true), cpp: parser(false) };

export const printers: Record<string, Printer<Formatted>> = {
    cpp2kit: {
        // Literal lines, because trailing blanks in a raw string are content.
        print: ({ node: { text } }) =>
            text.endsWith("\n")
                ? [utils.replaceEndOfLine(text.slice(0, -1)), builders.hardline]
                : utils.replaceEndOfLine(text),
    },
};

export default { languages, parsers, printers, defaultOptions } satisfies Plugin;
