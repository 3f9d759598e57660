import type * as ast from "../../syntax/ast.js";
import type { LineMap } from "../../text/line-map.js";

export interface Conditionals {
    /** The Cpp2 sections under an `#if` other than an include guard. */
    sections: Set<ast.Cpp2Section>;
    /** The `#elif`, `#else` and `#endif` lines that may end the skipping of such a section. */
    resumingLines: Set<number>;
}

const DIRECTIVE = /^\s*#\s*(if|el|endif)/;
const GUARD = /^\s*#\s*if(?:ndef\s+|\s*!\s*defined\W*)(\w+)\W.*\s*#\s*define\s+\1\b/;

export function findConditionals(file: ast.SourceFile, lines: LineMap): Conditionals {
    const found: Conditionals = { sections: new Set(), resumingLines: new Set() };
    const open: { isGuard: boolean; holdsCpp2: boolean }[] = [];
    for (const section of file.sections) {
        if (section.kind === "Cpp2Section") {
            if (open.every(({ isGuard }) => isGuard)) continue;
            found.sections.add(section);
            for (const group of open) group.holdsCpp2 = true;
            continue;
        }
        for (let line = lines.lineAt(section.start); lines.lineStart(line) < section.end; line++) {
            if (file.lineKinds[line - 1] !== "preprocessor") continue;
            const directive = DIRECTIVE.exec(lines.lineText(line))?.[1];
            if (directive === "if") {
                const ahead = file.text.slice(lines.lineStart(line), lines.lineStart(line + 4));
                open.push({ isGuard: GUARD.test(ahead.replace(/\r?\n/, " \n")), holdsCpp2: false });
            } else if (directive) {
                if (open.at(-1)?.holdsCpp2) found.resumingLines.add(line);
                if (directive === "endif") open.pop();
            }
        }
    }
    return found;
}
