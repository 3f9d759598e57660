import { applyMetafunctions } from "../../src/compile/meta/index.js";
import { parse } from "../../src/syntax/parser.js";

export const setOf = (functions) => new Map(Object.entries(functions));

export function apply(source: string, functions = {}) {
    const { file, diagnostics } = parse(source);
    if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
    return applyMetafunctions(file, { metafunctions: setOf(functions) });
}

/** Each error as "the text it points at: its message". */
export const errorsIn = (source: string, functions = {}) =>
    apply(source, functions).diagnostics.map(
        ({ start, end, message }) => `${source.slice(start, end)}: ${message}`,
    );

/** What `query` returns for the type marked `@probe`. */
export function probe(source: string, query) {
    let result;
    const errors = errorsIn(source, { probe: (type) => void (result = query(type)) });
    if (errors.length > 0) throw new Error(errors.join("\n"));
    return result;
}
