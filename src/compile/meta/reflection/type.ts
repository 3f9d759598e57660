import type * as ast from "../../../syntax/ast.js";
import { parseDeclarations } from "../../../syntax/parser.js";
import { MetafunctionError } from "../errors.js";
import { DeclarationInfo } from "./declaration.js";
import { lookUpType, type TypeUse } from "./lookup.js";
import type { AliasInfo, ObjectInfo } from "./object.js";
import { ScopeInfo } from "./scope.js";

/** Which of the four `operator=` with `that` a type declares. */
export interface ValueSetFunctions {
    out_this_in_that: boolean;
    out_this_move_that: boolean;
    inout_this_in_that: boolean;
    inout_this_move_that: boolean;
}

export class TypeInfo extends ScopeInfo<ast.TypeDeclaration> {
    /** The name of the running metafunction. */
    get_metafunction_name(): string {
        return this.session.current.name;
    }

    /** The arguments of the running `@name<...>`, as written. */
    get_arguments(): string[] {
        return [...this.session.current.arguments];
    }

    /** "" if there are fewer. */
    get_argument(index: number): string {
        return this.get_arguments()[index] ?? "";
    }

    /** Whether `@name` is written on the type, before or after the running one. */
    has_metafunction(name: string): boolean {
        return this.node.metafunctions?.some(({ parts }) => parts[0]?.text === name) ?? false;
    }

    get_bases(): ObjectInfo[] {
        return this.get_member_objects().filter((member) => member.is_base_object());
    }

    /** The data members, without the bases. */
    get_fields(): ObjectInfo[] {
        return this.get_member_objects().filter((member) => member.is_member_object());
    }

    /** Untyped members before `@enum` or `@flag_enum` has run, and its constants afterwards. */
    get_enumerators(): (ObjectInfo | AliasInfo)[] {
        const constants = this.get_member_aliases().filter(
            (alias) =>
                alias.is_generated() &&
                alias.is_object_alias() &&
                alias.type() === this.name() &&
                !(alias.has_name("none") && this.has_metafunction("flag_enum")),
        );
        return [...this.get_fields().filter((field) => field.has_wildcard_type()), ...constants];
    }

    is_polymorphic(): boolean {
        return (
            this.get_bases().length > 0 || this.get_member_functions().some((f) => f.is_virtual())
        );
    }

    /** Whether braces with a value for each field make one, with no constructor involved. */
    is_aggregate(): boolean {
        return (
            (this.session.traits.has(this.node) || this.has_metafunction("cpp1_rule_of_zero")) &&
            !this.is_polymorphic() &&
            !this.get_member_functions().some((member) => member.is_constructor()) &&
            this.get_fields().every((field) => field.is_public())
        );
    }

    is_final(): boolean {
        return this.node.isFinal;
    }

    query_declared_value_set_functions(): ValueSetFunctions {
        const functions = this.get_member_functions().filter((member) => member.is_copy_or_move());
        const declares = (isConstructor: boolean, isMove: boolean): boolean =>
            functions.some((f) => f.is_constructor() === isConstructor && f.is_move() === isMove);
        return {
            out_this_in_that: declares(true, false),
            out_this_move_that: declares(true, true),
            inout_this_in_that: declares(false, false),
            inout_this_move_that: declares(false, true),
        };
    }

    /** Looks a Cpp2 type of this file up from inside this type. Its metafunctions have then run. */
    find_type(name: string): TypeUse | undefined {
        return lookUpType(name, this.node, this.session);
    }

    /** `find_type`, where finding none is an error. */
    resolve_type(name: string): TypeUse {
        const found = this.find_type(name);
        if (!found) throw new MetafunctionError(`'${name}' is not a Cpp2 type of this file`);
        if (!found.is_complete) {
            throw new MetafunctionError(`'${name}' and '${this.name()}' are defined by each other`);
        }
        return found;
    }

    /** Reports each member that has one of the names. */
    reserve_names(...names: string[]): void {
        for (const member of this.get_members()) {
            const isReserved = names.includes(member.display_name());
            member.require(
                !isReserved,
                `the name '${member.name()}' is taken by a generated member`,
            );
        }
    }

    /**
     * Adds the declarations in `source`: bases after the other bases, and the rest at the end.
     * `origin` records what they are a copy of.
     */
    add_member(source: string, origin?: DeclarationInfo): DeclarationInfo[] {
        const { node, session } = this;
        session.checkChangeable(node);
        const { node: members, chunk } = session.generate(source, (text) =>
            parseDeclarations(text),
        );
        const isBase = (member: ast.Declaration | ast.Using): boolean =>
            member.kind === "ObjectDeclaration" && member.name.text === "this";
        const lastBase = members.some(isBase) ? node.members.findLast(isBase) : undefined;

        let [index, offset] = [node.members.length, this.braces().end];
        if (lastBase) [index, offset] = [node.members.indexOf(lastBase) + 1, lastBase.end];
        else if (members.some(isBase)) [index, offset] = [0, this.braces().start];
        node.members.splice(index, 0, ...members);
        const subject = (lastBase && session.text.chunkAt(lastBase.start)) ?? node;
        const gap = members.some((member) => "signature" in member) ? "\n" : "";
        session.note({ start: offset, end: offset, subject, parts: [gap, chunk, "\n"] });

        const added = members.filter((member) => member.kind !== "Using");
        for (const member of added) session.register(member, node);
        for (const member of added) session.complete(member);
        const reflections = added.map((member) => session.reflect(member));
        if (origin) for (const copy of reflections) DeclarationInfo.setOrigin(copy, origin);
        return reflections;
    }

    /** Adds declarations right after the type, in its namespace: free functions, for instance. */
    add_sibling(source: string): void {
        const { node, session } = this;
        session.checkChangeable(node);
        if (this.get_parent()?.is_type())
            this.misuse("is nested, so it has no namespace of its own");
        const generated = session.generate(source, (text) => parseDeclarations(text, "namespace"));
        session.note({
            start: node.end,
            end: node.end,
            subject: node,
            parts: ["\n\n", generated.chunk, "\n"],
        });
        session.insertAfter(
            node,
            generated.node.filter((member) => member.kind !== "Using"),
        );
    }

    remove_marked_members(): void {
        for (const member of this.get_members())
            if (this.session.marked.has(member)) member.remove();
    }

    remove_all_members(): void {
        for (const member of this.get_members()) member.remove();
    }

    make_final(): void {
        const { node } = this;
        this.session.checkChangeable(node);
        if (node.isFinal) return;
        node.isFinal = true;
        const offset = this.findInHead(/\btype\b/);
        this.session.note({ start: offset, end: offset, subject: node, parts: ["final "] });
    }

    /** Leaves the default constructor, copying and moving to C++'s own rules. */
    disable_member_function_generation(): void {
        this.session.checkChangeable(this.node);
        this.session.traits.set(this.node, { noGeneratedMembers: true });
    }

    /** Runs another metafunction on this type, as if `@name<args>` were written. */
    apply(name: string, ...args: string[]): void {
        const { session } = this;
        if (this.node !== session.current.target) this.misuse("is not the type being defined");
        session.run({ ...session.current, name, arguments: args });
    }

    /** Warns that stock cppfront would not build the type. */
    warn_not_portable(message: string, hint: string): void {
        const place = this.session.text.originOf(this.node.name);
        const id = "metafunction-not-portable";
        this.session.diagnostics.push({ severity: "portability", id, message, hint, ...place });
    }

    /** Writes a line to the compiler's standard output. */
    log(text: string): void {
        this.session.printed += `${text}\n`;
    }

    /** The span between the braces of the body. */
    private braces(): ast.Span {
        const end = this.node.start + this.textOf(this.node).lastIndexOf("}");
        return { start: this.findInHead(/\{/) + 1, end };
    }

    /** The offset of `pattern` after the name, metafunctions and template parameters. */
    private findInHead(pattern: RegExp): number {
        const { name, metafunctions, templateParameters, end } = this.node;
        const start = (templateParameters?.at(-1) ?? metafunctions?.at(-1) ?? name).end;
        const code = this.textOf({ start, end }).replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) =>
            " ".repeat(comment.length),
        );
        return start + code.search(pattern);
    }
}
