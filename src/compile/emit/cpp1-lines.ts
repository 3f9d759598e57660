/** The C++ lines of a mixed file pass through, apart from what their `#include`s need. */
import type * as ast from "../../syntax/ast.js";
import type { LineMap } from "../../text/line-map.js";
import type { Report } from "../report.js";

const H2_INCLUDE = /^(\s*#\s*include\s*"[^"]*\.h)2"(.*)$/s;

export class Cpp1Lines {
    /** The `#include`s that open the file; they go above the runtime's. */
    readonly leadingIncludes: number[] = [];
    /** The `.hpp` counterpart of each included `.h2`. */
    readonly definitionIncludes: string[] = [];
    private readonly replaced = new Map<number, string>();

    constructor(
        private readonly file: ast.SourceFile,
        private readonly lines: LineMap,
        report: Report,
    ) {
        let isLeading = file.sections.some((section) => section.kind === "Cpp2Section");
        for (let line = 1; line <= file.lineKinds.length; line++) {
            const kind = file.lineKinds[line - 1];
            if (kind !== "preprocessor") {
                isLeading &&= kind === "empty" || kind === "comment";
                continue;
            }
            const text = this.original(line);
            const h2 = H2_INCLUDE.exec(text);
            if (h2) this.rewriteInclude(line, h2[1]!, h2[2]!, report);
            isLeading &&= !h2 && text.includes("#include") && !/\/\*(?!.*\*\/)|\\\s*$/.test(text);
            if (!isLeading) continue;
            this.leadingIncludes.push(line);
            this.replaced.set(line, "\n");
        }
    }

    /** With its line end. */
    original(line: number): string {
        const { file, lines } = this;
        const start = line === 1 && file.text.startsWith("\uFEFF") ? 1 : lines.lineStart(line);
        return file.text.slice(start, lines.lineStart(line + 1));
    }

    /** The text of a section, cut after each of the lines in `breaks`. */
    runsOf(section: ast.Cpp1Section, breaks?: Set<number>): { line: number; text: string }[] {
        const { lines, replaced } = this;
        const runs = [{ line: lines.lineAt(section.start), text: "" }];
        for (let line = runs[0]!.line; lines.lineStart(line) < section.end; line++) {
            runs.at(-1)!.text += replaced.get(line) ?? this.original(line);
            if (breaks?.has(line)) runs.push({ line: line + 1, text: "" });
        }
        return runs;
    }

    /** `-pure-cpp2` allows comments, imports and the inclusion of `.h2` files. */
    checkPure(report: Report): void {
        const index = this.file.lineKinds.findIndex(
            (kind, at) =>
                (kind === "cpp1" || kind === "rawstring" || kind === "preprocessor") &&
                !/^\s*$/.test(this.original(at + 1)) &&
                !H2_INCLUDE.test(this.original(at + 1)),
        );
        if (index === -1) return;
        const what =
            this.file.lineKinds[index] === "preprocessor" ? "the preprocessor" : "C++ syntax";
        report.error(
            this.span(index + 1),
            "not-pure",
            `-pure-cpp2 does not allow ${what}`,
            "The standard library needs no #include in this mode. For a mixed file, drop the option.",
        );
    }

    private rewriteInclude(line: number, head: string, rest: string, report: Report): void {
        this.replaced.set(line, `${head}"${rest}`);
        this.definitionIncludes.push(`${head}pp"`);
        if (rest === "\n" || rest === "") return;
        report.portability(
            this.span(line),
            "text-after-h2-include",
            "cppfront changes '.h2' to '.h' only at the very end of a line",
            "Remove the comment, space or carriage return after it, or include the '.h' name.",
        );
    }

    private span(line: number): ast.Span {
        const start = this.lines.lineStart(line);
        return { start, end: start + this.lines.lineText(line).length };
    }
}
