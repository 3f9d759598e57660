import type { Span } from "../syntax/ast.js";
import type { Diagnostic } from "../text/diagnostics.js";

/** Collects findings. A declaration is lowered more than once, so repeats are dropped. */
export class Report {
    private readonly found = new Map<string, Diagnostic>();
    hasErrors = false;

    /** `origin` maps an offset in generated code to the source text that asked for it. */
    constructor(private readonly origin: (offset: number) => number = (offset) => offset) {}

    get diagnostics(): Diagnostic[] {
        return [...this.found.values()].sort((a, b) => a.start - b.start);
    }

    error(at: Span, id: string, message: string, hint?: string): void {
        this.add({ severity: "error", id, message, hint, ...this.locate(at) });
    }

    /** For valid code that we lower correctly and cppfront 0.8.2 does not. */
    portability(at: Span, id: string, message: string, hint: string): void {
        this.add({ severity: "portability", id, message, hint, ...this.locate(at) });
    }

    add(diagnostic: Diagnostic): void {
        this.hasErrors ||= diagnostic.severity === "error";
        this.found.set(`${diagnostic.start} ${diagnostic.id} ${diagnostic.message}`, diagnostic);
    }

    private locate(at: Span): Span {
        const start = Math.max(0, this.origin(at.start));
        return { start, end: start === at.start ? at.end : start + 1 };
    }
}
