import type * as ast from "../../../syntax/ast.js";
import type { VirtualText } from "../virtual-text.js";
import type { DeclarationInfo } from "./declaration.js";

/** A function parameter, a template parameter or a named result. */
export class ParameterInfo {
    constructor(
        private readonly node: ast.Parameter,
        private readonly parent: DeclarationInfo,
        private readonly text: VirtualText,
    ) {}

    name(): string {
        return this.node.name.text;
    }

    /** `_` where none is written, as for `this`. */
    type(): string {
        return (this.node.type && this.text.slice(this.node.type)) || "_";
    }

    /** The default, or "". */
    initializer(): string {
        return this.node.initializer ? this.text.slice(this.node.initializer) : "";
    }

    has_initializer(): boolean {
        return this.node.initializer !== undefined;
    }

    get_passing_style(): ast.Passing {
        return this.node.passing ?? "in";
    }

    get_parent(): DeclarationInfo {
        return this.parent;
    }

    /** In cppfront the name and type belong to a separate declaration. */
    get_declaration(): this {
        return this;
    }

    is_variadic(): boolean {
        return this.node.isVariadic;
    }

    is_implicit(): boolean {
        return this.node.specifier === "implicit";
    }

    is_virtual(): boolean {
        return this.node.specifier === "virtual";
    }

    is_override(): boolean {
        return this.node.specifier === "override";
    }

    is_final(): boolean {
        return this.node.specifier === "final";
    }

    /** The parameter as Cpp2 text, under another name if one is given. */
    source(name = this.name()): string {
        const { specifier, passing } = this.node;
        const rest = this.text.slice({ start: this.node.name.end, end: this.node.end });
        return [specifier, passing, name + rest].filter(Boolean).join(" ");
    }
}
