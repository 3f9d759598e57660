import type * as ast from "../../../syntax/ast.js";
import { DeclarationInfo } from "./declaration.js";

/** A data member, a base (named `this`), or an enumerator before `@enum` has replaced it. */
export class ObjectInfo extends DeclarationInfo<ast.ObjectDeclaration> {
    /** `_` where none is written. */
    type(): string {
        return this.textOf(this.node.type) || "_";
    }

    has_wildcard_type(): boolean {
        return this.type() === "_";
    }

    is_const(): boolean {
        return this.node.type?.kind === "ConstType";
    }

    has_initializer(): boolean {
        return this.node.initializer !== undefined;
    }

    /** What follows `=`, or "". */
    initializer(): string {
        return this.textOf(this.node.initializer);
    }
}

/** A declaration with `==` that is no function: a name for a type, a constant or a namespace. */
export class AliasInfo extends DeclarationInfo<
    ast.TypeAlias | ast.ObjectAlias | ast.NamespaceAlias
> {
    /** The type that is named, or the type of the constant. */
    type(): string {
        return this.node.kind === "NamespaceAlias"
            ? "namespace"
            : this.textOf(this.node.type) || "_";
    }

    /** What follows `==`. */
    initializer(): string {
        const { node } = this;
        if (node.kind === "TypeAlias") return this.type();
        return this.textOf(node.kind === "ObjectAlias" ? node.value : node.target);
    }
}
