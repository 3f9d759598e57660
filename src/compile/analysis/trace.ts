import type * as ast from "../../syntax/ast.js";
import { type AnyFunction, nameOf, passingOf, thisOf } from "../tree/declarations.js";
import { bareName, identifier, isDeduced, pointerDepth } from "../tree/expressions.js";
import { type Binding, type Brace, Flow, type Region } from "./flow.js";
import { ExpressionTracer } from "./trace-expressions.js";
import { indirectionOf, isInertType, isInertValue } from "./value-kinds.js";

type Member = ast.Declaration | ast.Using;

/**
 * Walks declarations in source order, resolving names and recording a `Flow` for each function
 * and initialiser. Within a function the order is cppfront's, since "last" is defined by it: a
 * `while` body comes before its `next` and condition, and a `for`'s `next` before its range.
 */
export class Tracer extends ExpressionTracer {
    /** cppfront tracks no declarations of a function expression inside a parameter list. */
    private parameterDepth = 0;
    private readonly lookUp = (name: string): Binding | undefined => this.recorder.lookUp(name);

    /** Traces namespace members, or with `owner` the members of a type. */
    members(members: Member[], done: (flow: Flow) => void, owner?: ast.TypeDeclaration): void {
        const { recorder } = this;
        const names = new Set(owner && memberNames(owner));
        for (const member of members) {
            if (member.kind === "Using") continue;
            if (member.kind === "TypeDeclaration" || member.kind === "NamespaceDeclaration") {
                const type = member.kind === "TypeDeclaration" ? member : undefined;
                recorder.declare({ kind: type ? "type" : "other", node: member });
                const scope = recorder.openScope();
                this.members(member.members, done, type);
                recorder.closeScope(scope);
            } else done(this.definition(member, owner && names));
        }
    }

    /** `members` holds the names declared in the enclosing type, if there is one. */
    definition(node: ast.Declaration, members?: ReadonlySet<string>): Flow {
        const { recorder } = this;
        const flow = (recorder.flow = new Flow());
        this.token();
        if (node.kind === "FunctionDeclaration") {
            const { returns } = node.signature;
            const indirection = returns?.kind === "ReturnType" ? pointerDepth(returns.type) : 0;
            recorder.declare({ kind: "function", node, indirection });
        } else if (node.kind === "ObjectDeclaration" && !members) {
            const indirection = indirectionOf(node.type, undefined, this.lookUp);
            recorder.declare({ kind: "global", node, indirection });
        }
        recorder.openRegion("function", node);
        if (node.kind === "FunctionDeclaration") this.function(node, members);
        else this.initializers(node);
        recorder.closeRegion();
        this.movedThis = undefined;
        return flow;
    }

    private initializers(node: ast.Declaration): void {
        if (node.kind === "ObjectAlias") this.root(node.value);
        else if (node.kind === "TypeAlias") this.root(node.type);
        else if (node.kind === "ObjectDeclaration") {
            this.root(node.type);
            if (node.initializer) this.standalone(node.initializer);
        }
    }

    protected closure(fn: ast.FunctionExpression): void {
        const { recorder, group, slot, returning } = this;
        const isTracked = this.parameterDepth === 0;
        const region = recorder.openRegion("closure", fn, isTracked);
        if (isTracked && recorder.handlerDepth === 0) recorder.flow.closures.push(region);
        this.group = this.returning = undefined;
        this.function(fn);
        this.group = group;
        this.slot = slot;
        this.returning = returning;
        recorder.closeRegion();
    }

    private function(fn: AnyFunction, members?: ReadonlySet<string>): void {
        const { recorder } = this;
        const { parameters, returns, contracts } = fn.signature;
        const scope = recorder.openScope();
        for (const node of fn.templateParameters ?? []) {
            recorder.declare({ kind: "other", node, isTracked: false });
        }
        for (const parameter of parameters) {
            const binding = this.parameter(parameter);
            if (members && parameter === thisOf(fn) && parameter.passing === "move") {
                this.movedThis = { binding, members };
            }
        }
        if (returns?.kind === "ReturnType") this.root(returns.type);
        else for (const value of returns?.values ?? []) this.result(value);
        for (const contract of contracts) this.statement(contract);
        if (fn.body) this.statement(fn.body);
        recorder.closeScope(scope);
    }

    private parameter(node: ast.Parameter): Binding {
        const passing = passingOf(node);
        const initializer = node.initializer as ast.Expression | undefined;
        const binding = this.recorder.declare({
            kind: "parameter",
            node,
            passing,
            isDeferred: passing === "out" && node.name.text !== "this",
            ...this.valueKind(node.type, initializer),
        });
        this.parameterDepth++;
        this.root(node.type);
        if (initializer) this.standalone(initializer);
        this.parameterDepth--;
        return binding;
    }

    private result(node: ast.Parameter): void {
        const isDeferred = !node.initializer;
        this.recorder.declare({
            kind: "result",
            node,
            passing: "out",
            isDeferred,
            isTracked: isDeferred,
            ...this.valueKind(node.type, undefined),
        });
        this.root(node.type);
        this.root(node.initializer);
    }

    private valueKind(
        type: ast.Type | undefined,
        initializer: ast.Expression | undefined,
    ): Pick<Binding, "indirection" | "isInert"> {
        return {
            indirection: indirectionOf(type, initializer, this.lookUp),
            isInert:
                isInertType(type) || (isDeduced(type) && isInertValue(initializer, this.lookUp)),
        };
    }

    private variable(node: ast.ObjectDeclaration): void {
        const binding = this.recorder.declare({
            kind: "variable",
            node,
            isDeferred: !node.initializer,
            isTracked: this.parameterDepth === 0,
            ...this.valueKind(node.type, node.initializer),
        });
        this.initializers(node);
        const early = binding.mentions.find(
            (mention) => mention.region === binding.region && mention.role !== "callee",
        );
        if (!early || early.isOverlooked) return;
        this.report.error(
            early.node,
            "use-in-own-initializer",
            `'${binding.name}' is used in its own initializer`,
            "The new variable already hides any other of that name. Rename one of them.",
        );
    }

    protected statement(node: ast.Statement): void {
        const { recorder } = this;
        switch (node.kind) {
            case "ExpressionStatement":
                return this.standalone(node.expression);
            case "ObjectDeclaration":
                return this.variable(node);
            case "Block":
                return this.block(node);
            case "If":
                return this.choice(node);
            case "While":
            case "DoWhile":
                return this.conditionalLoop(node);
            case "For":
                return this.rangeLoop(node);
            case "Return":
                this.returning = node;
                this.root(node.value);
                this.returning = undefined;
                return;
            case "Contract":
                this.token();
                for (const part of [node.group, ...node.flags, node.condition, node.message]) {
                    this.root(part, "read");
                }
                return;
            case "Try":
                this.block(node.body);
                return node.handlers.forEach((handler) => this.handler(handler));
            case "ParameterizedStatement": {
                const scope = recorder.openScope();
                for (const parameter of node.parameters) this.parameter(parameter);
                this.statement(node.body);
                return recorder.closeScope(scope);
            }
            case "Using":
                if (identifier(node.name.parts.at(-1)!) !== "_") {
                    recorder.declare({ kind: "other", node });
                }
                return this.token();
            case "ObjectAlias":
            case "TypeAlias":
                recorder.declare({ kind: "other", node, isTracked: false });
                return this.initializers(node);
            case "Inspect":
                return this.root(node);
            default:
                return this.token();
        }
    }

    private block(node: ast.Block, of: Brace["of"] = "block"): void {
        const { recorder } = this;
        recorder.brace(of, false);
        recorder.openRegion(of === "loop" ? "block" : of, node).exit = exitOf(node);
        const scope = recorder.openScope();
        for (const statement of node.statements) this.statement(statement);
        recorder.closeScope(scope);
        recorder.brace(of, true);
        recorder.closeRegion();
    }

    private choice(node: ast.If): void {
        const { recorder } = this;
        for (const branch of node.branches) {
            recorder.openRegion("choice", branch);
            this.token();
            this.root(branch.condition, "read");
            this.block(branch.body, "then");
            if (node.otherwise && branch === node.branches.at(-1)) {
                this.block(node.otherwise, "else");
            } else {
                recorder.brace("else", false);
                recorder.openRegion("else", branch);
            }
        }
        for (let index = node.branches.length - 1; index >= 0; index--) {
            if (recorder.region.kind === "else") {
                recorder.brace("else", true);
                recorder.closeRegion();
            }
            recorder.closeRegion();
        }
    }

    private conditionalLoop(node: ast.While | ast.DoWhile): void {
        this.token();
        this.recorder.openRegion("loop", node, false);
        this.block(node.body, "loop");
        this.next(node.next);
        this.root(node.condition, "read");
        this.recorder.closeRegion();
    }

    private rangeLoop(node: ast.For): void {
        const { recorder } = this;
        this.token();
        this.next(node.next);
        this.root(node.range, "read");
        recorder.openRegion("loop", node, false);
        const scope = recorder.openScope();
        this.parameter(node.parameter);
        this.statement(node.body);
        recorder.closeScope(scope);
        recorder.closeRegion();
    }

    private next(expression: ast.Expression | undefined): void {
        this.isInNext = true;
        this.root(expression);
        this.isInNext = false;
    }

    private handler(node: ast.Handler): void {
        const { recorder } = this;
        recorder.handlerDepth++;
        recorder.openRegion("handler", node);
        const scope = recorder.openScope();
        this.parameter(node.parameter);
        this.block(node.body);
        recorder.closeScope(scope);
        recorder.closeRegion();
        recorder.handlerDepth--;
    }
}

function memberNames(type: ast.TypeDeclaration): string[] {
    return type.members.flatMap((member) => (member.kind === "Using" ? [] : nameOf(member)));
}

function exitOf(block: ast.Block): Region["exit"] {
    const last = block.statements.at(-1);
    if (last?.kind === "Return") return "return";
    if (last?.kind === "Jump") return last.keyword === "break" ? "break" : undefined;
    const call = last?.kind === "ExpressionStatement" ? last.expression : undefined;
    return call?.kind === "Call" && bareName(call.callee) === "throw" ? "return" : undefined;
}
