import type * as ast from "../../../syntax/ast.js";
import { parseStatement, parseStatements } from "../../../syntax/parser.js";
import { parameter } from "../dump/declarations.js";
import { returnsOf } from "../dump/implied.js";
import { DeclarationInfo } from "./declaration.js";
import type { ParameterInfo } from "./parameter.js";

export interface BodyOptions {
    /** Define the function with `==`. */
    constexpr?: boolean;
}

export class FunctionInfo extends DeclarationInfo<ast.FunctionDeclaration> {
    /** Includes `this` and `that`. */
    get_parameters(): ParameterInfo[] {
        return this.reflectParameters(this.node.signature.parameters);
    }

    has_parameter_named(name: string): boolean {
        return this.node.signature.parameters.some((node) => node.name.text === name);
    }

    /** The named results. */
    get_returns(): ParameterInfo[] {
        const { returns } = this.node.signature;
        return this.reflectParameters(returns?.kind === "NamedReturns" ? returns.values : []);
    }

    /** What follows `->`, such as `forward int` or `(x: int)`, also where that is implied. */
    get_return_clause(): string {
        const { returns } = this.node.signature;
        if (returns?.kind === "NamedReturns") return this.textOf(returns);
        const passing = (returnsOf(this.node) as ast.ReturnType | undefined)?.passing;
        return [passing, this.get_unnamed_return_type()].filter(Boolean).join(" ");
    }

    /** `void` for none, `_` if deduced, and "" if the results are named. */
    get_unnamed_return_type(): string {
        const returns = returnsOf(this.node);
        if (!returns) return "void";
        if (returns.kind === "NamedReturns") return "";
        return returns.type.kind === "WildcardType" ? "_" : this.textOf(returns.type);
    }

    has_declared_return_type(): boolean {
        return this.node.signature.returns !== undefined;
    }

    has_deduced_return_type(): boolean {
        return this.get_unnamed_return_type() === "_";
    }

    has_non_void_return_type(): boolean {
        return this.get_unnamed_return_type() !== "void";
    }

    /** The name and parameters, as `@noisy` prints them. */
    get_signature(): string {
        const parameters = this.node.signature.parameters.map((node) =>
            parameter({ ...node, initializer: undefined }).replace(/^(\w+ )??in /, "$1"),
        );
        return `${this.name()}(${parameters.join(", ")})`;
    }

    is_constexpr(): boolean {
        return this.node.isConstexpr;
    }

    is_throwing(): boolean {
        return this.node.signature.throws;
    }

    is_function_with_this(): boolean {
        return this.self() !== undefined;
    }

    /** Written `virtual this`; `override` and `final` do not count. */
    is_virtual(): boolean {
        return this.self()?.specifier === "virtual";
    }

    /** Whether the compiler can supply the body. */
    is_defaultable(): boolean {
        return this.has_name("operator==") || this.has_name("operator<=>");
    }

    is_constructor(): boolean {
        return this.isSpecial("out");
    }

    is_default_constructor(): boolean {
        return this.is_constructor() && this.arity() === 1;
    }

    is_assignment(): boolean {
        return this.isSpecial("inout") && this.arity() > 1;
    }

    is_destructor(): boolean {
        return this.isSpecial("move") && this.arity() === 1;
    }

    is_constructor_with_that(): boolean {
        return this.is_constructor() && this.takesThat();
    }

    is_assignment_with_that(): boolean {
        return this.is_assignment() && this.takesThat();
    }

    is_copy_or_move(): boolean {
        return this.is_constructor_with_that() || this.is_assignment_with_that();
    }

    is_move(): boolean {
        return this.is_copy_or_move() && this.node.signature.parameters[1]?.passing === "move";
    }

    /** Returns false for a function without `this`. */
    make_virtual(): boolean {
        if (this.self()) this.setSpecifier("virtual");
        return this.is_virtual();
    }

    default_to_virtual(): void {
        this.make_virtual();
    }

    make_nonvirtual(): void {
        if (this.is_virtual()) this.setSpecifier(undefined);
    }

    has_initializer(): boolean {
        return this.node.body !== undefined;
    }

    has_compound_body(): boolean {
        return this.node.body?.kind === "Block";
    }

    /** A block or a single statement, or "". */
    get_body(): string {
        return this.node.body ? this.session.sourceOf(this.node.body) : "";
    }

    /** Gives a function its first body: `{ return 1; }` or `1;`, with `=` or `==` in front if you like. */
    add_initializer(source: string, options: BodyOptions = {}): void {
        if (this.has_initializer()) this.misuse("already has a body; set_body replaces one");
        this.set_body(source, options);
    }

    set_body(source: string, options: BodyOptions = {}): void {
        const { node, session } = this;
        session.checkChangeable(node);
        const sign = /^\s*(==?)/.exec(source);
        const body = session.generate(sign ? source.slice(sign[0].length) : source, parseStatement);
        node.body = body.node;
        node.isConstexpr = options.constexpr ?? (sign ? sign[1] === "==" : node.isConstexpr);
        session.note({
            start: (node.requires ?? node.signature).end,
            end: node.end,
            subject: node,
            property: "body",
            parts: [node.isConstexpr ? " == " : " = ", body.chunk, "\n"],
        });
    }

    /** Inserts statements into a `{ }` body, at its start unless told otherwise. */
    add_statement(source: string, position = 0): void {
        const { body } = this.node;
        this.session.checkChangeable(this.node);
        if (body?.kind !== "Block") this.misuse("has no { } body to add a statement to");
        if (!Number.isInteger(position) || position < 0)
            this.misuse(`has no statement ${position}`);
        const { node: statements, chunk } = this.session.generate(source, parseStatements);
        const next = body.statements[position];
        const offset = next?.start ?? body.end - 1;
        const subject = (next && this.session.text.chunkAt(next.start)) ?? body;
        body.statements.splice(position, 0, ...statements);
        this.session.note({ start: offset, end: offset, subject, parts: [chunk, "\n"] });
    }

    private self(): ast.Parameter | undefined {
        const [first] = this.node.signature.parameters;
        return first?.name.text === "this" ? first : undefined;
    }

    private arity(): number {
        return this.node.signature.parameters.length;
    }

    private isSpecial(passing: ast.Passing): boolean {
        return this.name() === "operator=" && this.self()?.passing === passing;
    }

    private takesThat(): boolean {
        return this.arity() === 2 && this.node.signature.parameters[1]!.name.text === "that";
    }

    private setSpecifier(specifier: ast.ThisSpecifier | undefined): void {
        this.session.checkChangeable(this.node);
        const self = this.self()!;
        self.specifier = specifier;
        this.session.note({
            start: self.start,
            end: self.name.start,
            subject: this.node,
            property: "specifier",
            parts: [specifier, self.passing].flatMap((word) => (word ? `${word} ` : [])),
        });
    }
}
