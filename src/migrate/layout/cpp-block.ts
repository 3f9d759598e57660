/** Writes a run of leaves that stay C++, opening and closing their namespaces. */
import { lexemes } from "../../generate/lexemes.js";
import { commentsIn, isCloser } from "./comment-text.js";
import type { CppLeaf, Scope } from "./leaves.js";
import type { ScopeWalk } from "./scope-walk.js";

export function writeCppBlock(leaves: CppLeaf[], walk: ScopeWalk, lineEnd: string): string {
    const parts: string[] = [];
    const startLine = (): void => {
        if (parts.length > 0 && !parts.at(-1)!.endsWith("\n")) parts.push(lineEnd);
    };
    let isReopened = false;
    const write = (text: string): void => {
        if (text) parts.push(text);
    };
    const lead = (text: string): string => (isReopened ? text.replace(/^\s*\n/, "") : text);
    for (const step of walk.steps(leaves)) {
        if (step.kind === "leaf") {
            write(lead(step.leaf.lead) + step.leaf.text);
        } else if (step.kind === "open" && step.isOriginal) {
            write(lead(step.scope.lead) + step.scope.head);
        } else if (step.kind === "open") {
            startLine();
            write((isReopened ? "" : lineEnd) + indentOf(step.scope.lead));
            write(bareHead(step.scope) + lineEnd);
        } else if (step.isOriginal) {
            write(step.scope.foot + step.scope.closer);
        } else {
            startLine();
            write(indentOf(step.scope.foot) + repeatedCloser(step.scope) + lineEnd);
        }
        isReopened = step.kind === "open" && !step.isOriginal;
    }
    return parts.join("");
}

function indentOf(textBefore: string): string {
    return /^[ \t]*/.exec(textBefore.slice(textBefore.lastIndexOf("\n") + 1))![0];
}

/** The head as it was written, unless comments stand in it. */
function bareHead({ head, names }: Scope): string {
    const brace = [...lexemes(head)].find((found) => found.text === "{")!;
    const written = head.slice(0, brace.end);
    return written.includes("/")
        ? ["namespace", names.join("::"), "{"].filter(Boolean).join(" ")
        : written;
}

/** `}  // namespace x` if that is the file's habit. */
function repeatedCloser({ closer }: Scope): string {
    const comments = commentsIn(closer);
    return comments.length === 1 && isCloser(comments[0]!.text) ? closer.trimEnd() : "}";
}
