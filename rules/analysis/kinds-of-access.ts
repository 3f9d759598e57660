/** What one use does to an object. Each field errs on the side of "it might". */
export interface Access {
    /** It changes the object, or would act differently on a `const` one. */
    writes: boolean;
    /** A pointer, reference or iterator to the object may outlive the expression. */
    escapes: boolean;
    /** What would happen if the object were an rvalue here, as Cpp2 makes a last use. */
    asRvalue: "same" | "moves" | "differs";
}

export const READ: Access = { writes: false, escapes: false, asRvalue: "same" };
export const COPY: Access = { writes: false, escapes: false, asRvalue: "moves" };
export const WRITE: Access = { writes: true, escapes: false, asRvalue: "differs" };
export const ESCAPE: Access = { writes: true, escapes: true, asRvalue: "differs" };
export const UNKNOWN: Access = ESCAPE;

export function worst(accesses: Access[]): Access {
    const [first = READ] = accesses;
    if (accesses.every((access) => access === first)) return first;
    const outcomes = new Set(accesses.map(({ asRvalue }) => asRvalue));
    return {
        writes: accesses.some(({ writes }) => writes),
        escapes: accesses.some(({ escapes }) => escapes),
        asRvalue: outcomes.has("differs") ? "differs" : outcomes.has("moves") ? "moves" : "same",
    };
}
