/**
 * Classes each line of a mixed file as C++ or Cpp2.
 *
 * cppfront decides this before lexing, with a rough idea of strings and comments: it looks at most
 * two characters back, and knows no raw strings in Cpp2. Standard Cpp2 is what cppfront reads, so
 * this module misreads the same text in the same way.
 */
import type { Diagnostic } from "../text/diagnostics.js";
import type { LineKind } from "./ast.js";
import { BracketCount } from "./brackets.js";

export interface SplitOptions {
    /**
     * Also read what cppfront cannot, with a portability warning: a byte-order mark, CRLF after a
     * `\` continuation, and a non-ASCII name at the start of a declaration.
     */
    lenient?: boolean;
}

export interface SplitResult {
    /** One for each line. A final line end starts no further line. */
    lineKinds: LineKind[];
    /** The offset of each line, and then the length of the text. */
    lineStarts: number[];
    diagnostics: Diagnostic[];
}

export function splitLines(text: string, options: SplitOptions = {}): SplitResult {
    return new Splitter(text, options.lenient ?? false).run();
}

const BLANK = "[ \\t\\v\\f\\r]*";
const OPERATOR = "[/=!*%^~]=?|\\+[+=]?|-[-=>]?|\\|\\|?=?|&&?=?|>>?=?|<=>|<<?=?";
const ACCESS = "public|protected|private";

/** `name :` but not `name ::`. An access word is cut off even from the front of `private2`. */
function declarationStart(letters: string): RegExp {
    const name = `operator${BLANK}(?:${OPERATOR})[A-Za-z0-9]*|[${letters}][${letters}0-9]*`;
    return new RegExp(`^${BLANK}(?:(?:${ACCESS})${BLANK}|(?!${ACCESS}))(?:${name})${BLANK}:(?!:)`);
}

const DECLARATION = declarationStart("A-Za-z_");
const LENIENT_DECLARATION = declarationStart("A-Za-z_\\u00aa-\\uffff");
const FIRST_TEXT = /[^ \t\v\f\r]/;
const CONDITIONAL = /^[ \t\v\f\r]*#[ \t\v\f\r]*(if|else|endif)/;
const IMPORT = /^[ \t\v\f\r]*import(?!\w)/;
const CPP1_MARK = /R"|["{}]|(?<=\/)[*/]/g;
const CPP2_MARK = /["'{}();]|(?<=\/)[*/]/g;
const CPP2_MARK_IN_BRACES = /["'{}]|(?<=\/)[*/]/g;
/** cppfront's line buffer. */
const LINE_BYTES = 90_000;

/** A quote after `\` is escaped, unless another `\` precedes that: `\\\"` is misjudged. */
function isEscaped(line: string, at: number): boolean {
    return line[at - 1] === "\\" && line[at - 2] !== "\\";
}

/** The `*` of the opening `/*` may also serve as that of the closer. */
function commentEnd(line: string, from: number): number {
    const at = line.indexOf("*/", from - 1);
    return at === -1 ? -1 : at + 2;
}

function literalEnd(line: string, open: number): number {
    let at = open;
    do at = line.indexOf(line[open]!, at + 1);
    while (at !== -1 && isEscaped(line, at));
    return at === -1 ? -1 : at + 1;
}

function isDigitSeparator(line: string, at: number): boolean {
    return /[\da-fA-F]/.test(line[at - 1] ?? "") && !line.endsWith("u8", at);
}

class Splitter {
    private readonly lineKinds: LineKind[] = [];
    private readonly diagnostics: Diagnostic[] = [];
    private readonly brackets = new BracketCount(this.diagnostics);
    /** Of the current line. */
    private offset = 0;
    private inComment = false;
    private inString = false;
    private rawStringCloser = "";
    private inDirective = false;
    private inDefinition = false;
    private definitionIsClosed = false;

    constructor(
        private readonly text: string,
        private readonly lenient: boolean,
    ) {}

    run(): SplitResult {
        const { text, lineKinds } = this;
        const lineStarts = [0];
        if (this.lenient && text.startsWith("\ufeff")) this.offset = 1;
        while (this.offset < text.length) {
            const newline = text.indexOf("\n", this.offset);
            const line = text.slice(this.offset, newline === -1 ? text.length : newline);
            if (line.length * 3 >= LINE_BYTES) this.checkLength(line);
            lineKinds.push(this.classify(line));
            this.offset = newline === -1 ? text.length : newline + 1;
            lineStarts.push(this.offset);
        }
        this.brackets.finish();
        return { lineKinds, lineStarts, diagnostics: this.diagnostics };
    }

    private classify(line: string): LineKind {
        if (this.inDefinition) return this.cpp2Line(line);
        if (this.inDirective) return this.directiveLine(line);
        const first = line.search(FIRST_TEXT);
        const inCode = !this.inComment && this.rawStringCloser === "";
        if (inCode) {
            if (first === -1) return "empty";
            if (line[first] === "#") return this.directiveLine(line);
            const start = this.lenient ? LENIENT_DECLARATION : DECLARATION;
            if (this.brackets.depth === 0 && start.test(line)) {
                this.claimLeadingLines();
                return this.cpp2Line(line);
            }
        }
        // Even inside a comment or raw string, whose end on this line then goes unseen.
        if (IMPORT.test(line)) return "import";
        if (inCode && !this.inString) {
            if (line.startsWith("//", first)) return "comment";
            if (line.startsWith("/*", first) && !line.includes("*/", first)) {
                this.inComment = true;
                return "comment";
            }
        }
        return this.cpp1Line(line);
    }

    private claimLeadingLines(): void {
        const kinds = this.lineKinds;
        for (let at = kinds.length - 1; kinds[at] === "empty" || kinds[at] === "comment"; at--) {
            kinds[at] = "cpp2";
        }
    }

    private directiveLine(line: string): LineKind {
        const name = CONDITIONAL.exec(line)?.[1];
        if (name) this.brackets.directive(name, this.offset + line.indexOf("#"));
        this.inDirective = line.endsWith("\\");
        if (this.lenient && line.endsWith("\\\r")) {
            this.inDirective = true;
            this.report(line.length - 2, {
                severity: "portability",
                id: "crlf-continuation",
                message: "on POSIX systems cppfront takes the line after '\\' and CRLF for code",
                hint: "save the file with LF line ends",
            });
        }
        return "preprocessor";
    }

    private cpp1Line(line: string): LineKind {
        const enclosing = this.inComment ? "comment" : this.rawStringCloser ? "rawstring" : "cpp1";
        let at = this.skipEnclosed(line, 0);
        if (at === line.length) return enclosing;
        while (at < line.length) {
            CPP1_MARK.lastIndex = at;
            if (!CPP1_MARK.test(line)) break;
            const mark = CPP1_MARK.lastIndex - 1;
            const char = line[mark];
            const previous = line[mark - 1];
            const startsRawString = char === '"' && previous === "R" && mark > at;
            at = mark + 1;
            if (this.inString) {
                if (char === '"' && !isEscaped(line, mark)) this.inString = false;
            } else if (startsRawString) {
                at = this.skipEnclosed(line, this.openRawString(line, at));
            } else if (char === '"') {
                this.inString = previous !== "'" && !isEscaped(line, mark);
            } else if (char === "/") {
                break;
            } else if (char === "*") {
                this.inComment = true;
                at = this.skipEnclosed(line, at);
            } else if (previous !== "'" || line[at] !== "'") {
                if (char === "{") this.brackets.open("{", this.offset + mark);
                else this.brackets.close("{", this.offset + mark);
            }
        }
        return FIRST_TEXT.test(line) ? "cpp1" : "empty";
    }

    /** `R"(` at the very end of a line opens nothing. */
    private openRawString(line: string, delimiterStart: number): number {
        const paren = delimiterStart < line.length - 1 ? line.indexOf("(", delimiterStart) : -1;
        if (paren !== -1) this.rawStringCloser = `)${line.slice(delimiterStart, paren)}"`;
        return delimiterStart + 1;
    }

    /** Where code resumes after the open comment or raw string, if one is open. */
    private skipEnclosed(line: string, from: number): number {
        if (this.inComment) {
            const end = commentEnd(line, from);
            this.inComment = end === -1;
            return end === -1 ? line.length : end;
        }
        const closer = this.rawStringCloser;
        if (closer === "") return from;
        const end = line.indexOf(closer, from);
        if (end === -1) return line.length;
        this.rawStringCloser = "";
        return end + closer.length;
    }

    /** A definition runs to the line on which a `;` or `}` leaves no bracket open. */
    private cpp2Line(line: string): LineKind {
        const { brackets } = this;
        let at = this.inComment ? this.skipEnclosed(line, 0) : 0;
        for (;;) {
            const marks =
                brackets.opener === "{" && brackets.depth > 0 ? CPP2_MARK_IN_BRACES : CPP2_MARK;
            marks.lastIndex = at;
            if (!marks.test(line)) break;
            at = marks.lastIndex;
            const char = line[at - 1]!;
            if (char === "/") break;
            if (char === "*") {
                at = this.skipCpp2Comment(line, at);
            } else if (char === '"' || char === "'") {
                at = this.skipCpp2Literal(line, at - 1);
            } else if (char === "{" || char === "(") {
                brackets.open(char, this.offset + at - 1);
            } else {
                if (char !== ";") brackets.close(char === "}" ? "{" : "(", this.offset + at - 1);
                if (char !== ")" && brackets.depth === 0) this.definitionIsClosed = true;
            }
        }
        this.inDefinition = !this.definitionIsClosed || this.inComment;
        if (!this.inDefinition) this.definitionIsClosed = false;
        return "cpp2";
    }

    private skipCpp2Comment(line: string, from: number): number {
        if (this.definitionIsClosed) {
            this.report(from - 2, {
                severity: "error",
                id: "comment-after-definition",
                message: "a '/*' comment cannot follow the end of a definition on the same line",
                hint: "write it with '//', or move it to a line of its own",
            });
        }
        this.inComment = true;
        return this.skipEnclosed(line, from);
    }

    private skipCpp2Literal(line: string, open: number): number {
        const isCharacter = line[open] === "'";
        if (isEscaped(line, open) || (isCharacter && isDigitSeparator(line, open))) return open + 1;
        const end = literalEnd(line, open);
        if (end !== -1) return end;
        if (isCharacter) {
            this.report(open, {
                severity: "error",
                id: "unterminated-character",
                message: "this ' starts a character literal that does not end on its line",
                hint: "a lone ' also counts inside a raw string; use an ordinary string there",
            });
        }
        return line.length;
    }

    private checkLength(line: string): void {
        if (new TextEncoder().encode(line).length < LINE_BYTES) return;
        this.report(0, {
            severity: "portability",
            id: "long-line",
            message: "cppfront cannot read a line of 90,000 bytes or more",
            hint: "break the line",
        });
    }

    private report(column: number, finding: Omit<Diagnostic, "start" | "end">): void {
        const start = this.offset + column;
        this.diagnostics.push({ ...finding, start, end: start + 1 });
    }
}
