import type { Span } from "../syntax/ast.js";
import type { Diagnostic } from "../text/diagnostics.js";

/** Collects findings. A declaration is lowered more than once, so repeats are dropped. */
export class Report {
    private readonly found = new Map<string, Diagnostic>();
    hasErrors = false;

    /** `relocate` moves a finding in generated code to the source text that asked for it. */
    constructor(private readonly relocate = (diagnostic: Diagnostic): Diagnostic => diagnostic) {}

    get diagnostics(): Diagnostic[] {
        return [...this.found.values()].sort((a, b) => a.start - b.start);
    }

    error({ start, end }: Span, id: string, message: string, hint?: string): void {
        this.add({ severity: "error", id, message, hint, start, end });
    }

    /** For valid code that we lower correctly and cppfront 0.8.2 does not. */
    portability({ start, end }: Span, id: string, message: string, hint: string): void {
        this.add({ severity: "portability", id, message, hint, start, end });
    }

    add(finding: Diagnostic): void {
        const diagnostic = this.relocate(finding);
        this.hasErrors ||= diagnostic.severity === "error";
        this.found.set(`${diagnostic.start} ${diagnostic.id} ${diagnostic.message}`, diagnostic);
    }
}
