import type * as ast from "../../../syntax/ast.js";
import { dump } from "../dump/declarations.js";
import { outline } from "../dump/outline.js";
import { MetafunctionError } from "../errors.js";
import type { Session } from "../session.js";
import type { FunctionInfo } from "./function.js";
import type { AliasInfo, ObjectInfo } from "./object.js";
import { ParameterInfo } from "./parameter.js";
import type { NamespaceInfo } from "./scope.js";
import type { TypeInfo } from "./type.js";

const ACCESS_LEVELS = ["public", "protected", "private"];

/** Any declaration. One declaration always has the same object, so `===` compares them. */
export abstract class DeclarationInfo<Node extends ast.Declaration = ast.Declaration> {
    private origin?: DeclarationInfo;

    constructor(
        protected readonly node: Node,
        protected readonly session: Session,
    ) {}

    /** As it must be written in code. */
    name(): string {
        return this.node.name.text;
    }

    /** As a person reads it: `__identifier__is` is `is`. */
    display_name(): string {
        return this.name().replace(/^__identifier__/, "");
    }

    has_name(name: string): boolean {
        return this.display_name() === name || this.name() === name;
    }

    /** The declaration as Cpp2 text that `add_member` accepts, with the changes made to it. */
    source(): string {
        return this.session.sourceOf(this.node);
    }

    /** The declaration with every default spelled out, as `@print` shows it. */
    print(): string {
        const isMember = this.get_parent()?.is_type() ?? false;
        return `${isMember ? "" : "\n"}${dump(this.node)}`;
    }

    /** The syntax tree, a node a line. */
    outline(): string {
        return outline(this.node);
    }

    is_function(): this is FunctionInfo {
        return this.node.kind === "FunctionDeclaration";
    }

    /** A data member or a base. */
    is_object(): this is ObjectInfo {
        return this.node.kind === "ObjectDeclaration";
    }

    is_base_object(): boolean {
        return this.node.kind === "ObjectDeclaration" && this.name() === "this";
    }

    is_member_object(): boolean {
        return this.node.kind === "ObjectDeclaration" && this.name() !== "this";
    }

    is_type(): this is TypeInfo {
        return this.node.kind === "TypeDeclaration";
    }

    is_namespace(): this is NamespaceInfo {
        return this.node.kind === "NamespaceDeclaration";
    }

    is_alias(): this is AliasInfo {
        return this.node.kind.endsWith("Alias");
    }

    is_type_alias(): boolean {
        return this.node.kind === "TypeAlias";
    }

    is_object_alias(): boolean {
        return this.node.kind === "ObjectAlias";
    }

    as_function(): FunctionInfo {
        return this.is_function() ? this : this.misuse("is not a function");
    }

    as_object(): ObjectInfo {
        return this.is_object() ? this : this.misuse("is not an object");
    }

    as_type(): TypeInfo {
        return this.is_type() ? this : this.misuse("is not a type");
    }

    as_alias(): AliasInfo {
        return this.is_alias() ? this : this.misuse("is not an alias");
    }

    /** Unset at file scope. */
    get_parent(): TypeInfo | NamespaceInfo | undefined {
        const parent = this.session.parents.get(this.node);
        return parent && (this.session.reflect(parent) as TypeInfo | NamespaceInfo);
    }

    get_template_parameters(): ParameterInfo[] {
        return this.reflectParameters(this.node.templateParameters);
    }

    /** The condition after `requires`, or "". */
    get_requires_clause(): string {
        return this.textOf(this.node.requires);
    }

    /** Whether a metafunction added it. */
    is_generated(): boolean {
        return this.session.text.chunkAt(this.node.start) !== undefined;
    }

    /** The declaration that this is a copy of, through any number of copies; or else itself. */
    get_origin(): DeclarationInfo {
        return this.origin ?? this;
    }

    /** `is_public` and its siblings tell what is written. This also applies Cpp2's defaults. */
    get_access(): ast.Access {
        return this.node.access ?? (this.is_member_object() ? "private" : "public");
    }

    is_default_access(): boolean {
        return this.node.access === undefined;
    }

    is_public(): boolean {
        return this.node.access === "public";
    }

    is_protected(): boolean {
        return this.node.access === "protected";
    }

    is_private(): boolean {
        return this.node.access === "private";
    }

    /** Sets the access unless another one is written; then it returns false. */
    make_public(): boolean {
        return this.defaultAccessTo("public");
    }

    make_protected(): boolean {
        return this.defaultAccessTo("protected");
    }

    make_private(): boolean {
        return this.defaultAccessTo("private");
    }

    default_to_public(): void {
        this.make_public();
    }

    default_to_protected(): void {
        this.make_protected();
    }

    default_to_private(): void {
        this.make_private();
    }

    /** Sets the access, whatever is written. */
    set_access(access: ast.Access): void {
        if (!ACCESS_LEVELS.includes(access)) this.misuse(`cannot have the access '${access}'`);
        this.enclosingType();
        const { node } = this;
        node.access = access;
        const span = { start: node.start, end: node.name.start };
        this.session.note({ ...span, subject: node, property: "access", parts: [`${access} `] });
    }

    /** Takes the member out of its type. */
    remove(): void {
        const type = this.enclosingType();
        const { node } = this;
        if (!type.members.includes(node)) this.misuse("was already removed");
        type.members = type.members.filter((member) => member !== node);
        const subject = this.session.text.chunkAt(node.start) ?? type;
        this.session.note({ start: node.start, end: node.end, subject, parts: [] });
    }

    /** `remove`, but only when the type's `remove_marked_members` is called. */
    mark_for_removal_from_enclosing_type(): void {
        this.session.marked.add(this);
        this.enclosingType();
    }

    /** Reports an error and carries on, so that one run shows every fault. */
    error(message: string): void {
        const { target, at } = this.session.current;
        const isAboutTarget = (this.node as ast.Declaration) === target;
        this.session.fail("metafunction-requirement", message, isAboutTarget ? at : this.node.name);
    }

    require(condition: unknown, message: string): void {
        if (!condition) this.error(message);
    }

    protected textOf(span: ast.Span | undefined): string {
        return span ? this.session.text.slice(span) : "";
    }

    protected reflectParameters(nodes: ast.Parameter[] = []): ParameterInfo[] {
        return nodes.map((node) => new ParameterInfo(node, this, this.session.text));
    }

    protected misuse(problem: string): never {
        throw new MetafunctionError(`'${this.name()}' ${problem}`);
    }

    protected static setOrigin(copy: DeclarationInfo, original: DeclarationInfo): void {
        copy.origin = original.get_origin();
    }

    private defaultAccessTo(access: ast.Access): boolean {
        if (this.is_default_access()) this.set_access(access);
        return this.node.access === access;
    }

    /** The type that holds this member, which must be one that the metafunction may change. */
    private enclosingType(): ast.TypeDeclaration {
        const parent = this.session.parents.get(this.node);
        if (parent?.kind !== "TypeDeclaration") this.misuse("is not a member of a type");
        this.session.checkChangeable(parent);
        return parent;
    }
}
