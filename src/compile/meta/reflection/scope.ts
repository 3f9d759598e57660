import type * as ast from "../../../syntax/ast.js";
import type { Scope } from "../session.js";
import { DeclarationInfo } from "./declaration.js";
import type { FunctionInfo } from "./function.js";
import type { AliasInfo, ObjectInfo } from "./object.js";
import type { TypeInfo } from "./type.js";

/** What types and namespaces share. Each list is a snapshot, in the order of declaration. */
export abstract class ScopeInfo<Node extends Scope> extends DeclarationInfo<Node> {
    get_members(): DeclarationInfo[] {
        return this.session.membersOf(this.node);
    }

    get_member_functions(): FunctionInfo[] {
        return this.get_members().filter((member) => member.is_function());
    }

    /** Those without a body that are neither virtual nor supplied by the compiler. */
    get_member_functions_needing_initializer(): FunctionInfo[] {
        return this.get_member_functions().filter(
            (member) =>
                !member.has_initializer() && !member.is_virtual() && !member.is_defaultable(),
        );
    }

    /** Bases and data members. */
    get_member_objects(): ObjectInfo[] {
        return this.get_members().filter((member) => member.is_object());
    }

    get_member_types(): TypeInfo[] {
        return this.get_members().filter((member) => member.is_type());
    }

    get_member_aliases(): AliasInfo[] {
        return this.get_members().filter((member) => member.is_alias());
    }

    has_member(name: string): boolean {
        return this.get_members().some((member) => member.has_name(name));
    }
}

export class NamespaceInfo extends ScopeInfo<ast.NamespaceDeclaration> {}
