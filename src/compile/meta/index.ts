import type { SourceFile, TypeDeclaration } from "../../syntax/ast.js";
import type { Diagnostic } from "../../text/diagnostics.js";
import type { MetafunctionSet } from "./api.js";
import { quote } from "./errors.js";
import { Session, type SessionOptions, type TypeTraits } from "./session.js";

export type { MetafunctionSet, TypeTraits };

export interface Expansion {
    diagnostics: Diagnostic[];
    /** What `@print` has for standard output. */
    printed: string;
    /** The source with the generated text appended. Generated nodes have offsets into it. */
    text: string;
    traits: Map<TypeDeclaration, TypeTraits>;
    /** For an offset in generated text, that of its `@name`. Any other comes back unchanged. */
    origin(offset: number): number;
    /** Moves a finding in generated text to its `@name`, and quotes that text. */
    relocate(diagnostic: Diagnostic): Diagnostic;
}

export interface MetafunctionOptions {
    metafunctions?: MetafunctionSet;
}

export function runSession(file: SourceFile, options: SessionOptions): Session {
    const session = new Session(file, options);
    for (const declaration of session.globals) session.complete(declaration);
    return session;
}

/** Changes the tree in place. */
export function applyMetafunctions(file: SourceFile, options: MetafunctionOptions = {}): Expansion {
    const { diagnostics, printed, text, traits } = runSession(file, options);
    return {
        diagnostics,
        printed,
        text: text.toString(),
        traits,
        origin: (offset) => text.chunkAt(offset)?.origin.start ?? offset,
        relocate(diagnostic) {
            const chunk = text.chunkAt(diagnostic.start);
            if (!chunk) return diagnostic;
            const context = `in the text that ${text.slice(chunk.origin)} generated`;
            const message = `${diagnostic.message}, ${context}:\n${quote(chunk.text)}`;
            return { ...diagnostic, ...chunk.origin, message };
        },
    };
}
