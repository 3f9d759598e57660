import { append } from "../../support/maps.js";
import type * as ast from "../../syntax/ast.js";
import { KEYWORDS } from "../../syntax/tokens.js";
import { checkAccess, checkQualifiedName } from "../checks/names.js";
import { checkPointerOperator, checkPointerSuffix } from "../checks/pointers.js";
import type { Report } from "../report.js";
import {
    bareName,
    baseOf,
    firstOperand,
    identifier,
    isAssignment,
    isComparison,
    isUnqualified,
    primaryOf,
    qualifiedName,
    type Suffix,
    suffixesOf,
} from "../tree/expressions.js";
import { type Binding, isLocal, type Mention, type Role, type Slot } from "./flow.js";
import { loweredFirst, markContested, startRole } from "./positions.js";
import type { Recorder } from "./recorder.js";

const UNEVALUATED = new Set(["sizeof", "alignof", "decltype", "type_of"]);
const STREAM = /^(std::)?w?c(out|err|log)$/;

/** The `move this` of the function being traced, whose members count as uses of it. */
export interface MovedThis {
    binding: Binding;
    members: ReadonlySet<string>;
}

/** Whether the last word of its template arguments is a type's keyword, which stands alone. */
function endsInKeyword({ templateArguments }: ast.NamePart): boolean {
    const last = templateArguments?.at(-1);
    const name = last?.kind === "NamedType" ? last.name : last;
    if (name?.kind !== "Name") return false;
    const part = name.parts.at(-1)!;
    return part.templateArguments ? endsInKeyword(part) : KEYWORDS.has(part.text);
}

/** Records the mentions in expressions and types. `Tracer` adds statements and declarations. */
export abstract class ExpressionTracer {
    /** Each name that refers to a local variable or parameter. */
    readonly mentions = new Map<ast.Name, Mention>();
    protected movedThis: MovedThis | undefined;
    protected returning: ast.Return | undefined;
    protected isInNext = false;
    /** The mentions of the full expression being traced. */
    protected group: Mention[] | undefined;
    protected slot: Slot | undefined;
    /**
     * After `a.x`, where `x` is also a variable, cppfront looks at the next token for a `(` and
     * then forgets that token: in `f(a.x, y)` it never sees `y`.
     */
    private lookalike: Mention | undefined;
    private stretch = 1;
    private outDepth = 0;
    private unevaluatedDepth = 0;
    private target: ast.Expression | undefined;
    private readonly lvalues = new Set<ast.Expression>();

    constructor(
        protected readonly recorder: Recorder,
        protected readonly report: Report,
    ) {}

    protected abstract closure(fn: ast.FunctionExpression): void;
    protected abstract statement(statement: ast.Statement): void;

    /** A keyword, literal or operator. */
    protected token(): void {
        this.lookalike = undefined;
    }

    /** An expression that makes up a statement, so that `x = ...` may initialise `x`. */
    protected standalone(expression: ast.Expression): void {
        if (expression.kind === "Binary" && expression.operators[0] === "=") {
            this.target = expression.operands[0];
        }
        this.root(expression);
    }

    protected root(expression: ast.TemplateArgument | undefined, role: Role = "value"): void {
        if (!expression) return;
        if (this.group) return this.visit(expression, role);
        const group: Mention[] = (this.group = []);
        this.visit(expression, role);
        this.group = undefined;
        if (group.length > 1) markContested(group);
    }

    protected visit(node: ast.TemplateArgument, role: Role = "value"): void {
        switch (node.kind) {
            case "Name":
                this.name(node, role);
                return;
            case "Postfix":
            case "Call":
            case "Subscript":
            case "Member":
            case "Range":
                return this.chain(node, role);
            case "Binary":
                return this.binary(node);
            case "StringLiteral":
                return this.string(node);
            case "List":
                for (const item of node.items) this.argument(item, role);
                return;
            case "Prefix":
                this.token();
                return this.visit(node.operand, node.operator === "!" ? "read" : "value");
            case "Is":
                this.visit(node.operand, "read");
                this.operator();
                return this.visit(node.pattern, "read");
            case "As":
                this.visit(node.operand);
                this.operator();
                return this.visit(node.type);
            case "Inspect":
                return this.inspect(node);
            case "FunctionExpression":
                return this.closure(node);
            case "ObjectExpression":
                if (node.type) this.visit(node.type);
                return this.visit(node.initializer);
            case "NamedType":
                this.token();
                if (node.name.parts.length > 1)
                    checkQualifiedName(node.name, this.recorder, this.report);
                return this.templateArguments(node.name);
            case "SizeofPack": {
                this.token();
                const mention = this.name(node.pack, "unevaluated");
                if (mention) mention.unmovable = "counted-pack";
                return;
            }
            case "PointerType":
                return this.visit(node.pointee);
            case "ConstType":
            case "ConstrainedType":
                return this.visit(node.type);
            case "DecltypeType":
                this.token();
                return this.unevaluated(() => this.root(node.expression));
            case "FunctionType":
                for (const parameter of node.signature.parameters) this.root(parameter.type);
                if (node.signature.returns?.kind === "ReturnType") {
                    this.root(node.signature.returns.type);
                }
                return;
            default:
                return this.token();
        }
    }

    private operator(): void {
        this.token();
        this.stretch++;
    }

    private binary(node: ast.Binary): void {
        const first = node.operands[0]!;
        const operator = node.operators[0]!;
        let role: Role = "value";
        if (isAssignment(node)) {
            this.lvalues.add(loweredFirst(first));
            if (bareName(first) === "_") role = "read";
        } else if (isComparison(operator) || operator === "&&" || operator === "||") role = "read";
        else if (first.kind === "Name" && STREAM.test(qualifiedName(first))) role = "read";

        if (this.recorder.handlerDepth === 0)
            checkPointerOperator(node, this.recorder, this.report);
        this.visit(first, role);
        for (let index = 1; index < node.operands.length; index++) {
            this.operator();
            this.visit(node.operands[index]!, role);
        }
    }

    /** Interpolation is concatenation with `+`. */
    private string(node: ast.StringLiteral): void {
        this.token();
        for (const piece of node.pieces) {
            for (const { expression } of piece.interpolations) {
                this.operator();
                this.visit(expression, "read");
                this.operator();
            }
        }
    }

    private inspect(node: ast.Inspect): void {
        this.token();
        this.visit(node.subject, "read");
        if (node.resultType) this.visit(node.resultType);
        for (const alternative of node.alternatives) {
            this.operator();
            this.visit(alternative.pattern, "read");
            this.statement(alternative.body);
        }
    }

    private argument({ passing, value }: ast.Argument, role: Role): void {
        if (passing === "out") {
            this.target = primaryOf(firstOperand(value));
            this.outDepth++;
        }
        this.visit(value, passing === "move" || passing === "forward" ? "given" : role);
        if (passing === "out") this.outDepth--;
    }

    private unevaluated(trace: () => void): void {
        this.unevaluatedDepth++;
        trace();
        this.unevaluatedDepth--;
    }

    private chain(node: Suffix, role: Role): void {
        const suffixes = suffixesOf(node);
        const first = suffixes[0]!;
        const primary = baseOf(first);
        if (first.kind === "Postfix" && /^(\+\+|--|&)$/.test(first.operator)) {
            this.lvalues.add(loweredFirst(primary));
        }
        const earlier = this.group?.length ?? 0;
        if (primary.kind === "Name") this.chainStart(primary, suffixes, role);
        else this.visit(primary);

        for (let index = 0; index < suffixes.length; index++) {
            const suffix = suffixes[index]!;
            if (suffix.kind === "Member") {
                this.member(suffix, index === 0 && bareName(primary) === "this");
                continue;
            }
            if (suffix.kind === "Call" && this.lookalike) this.register(this.lookalike);
            this.token();
            if (suffix.kind === "Range") this.visit(suffix.last);
            else if (suffix.kind === "Postfix") {
                if (suffix.operator === "$") this.capture(earlier);
            } else if (index === 0 && UNEVALUATED.has(bareName(primary) ?? "")) {
                this.unevaluated(() => this.arguments(suffix));
            } else this.arguments(suffix);
        }
    }

    private chainStart(name: ast.Name, suffixes: Suffix[], outer: Role): void {
        if (this.recorder.handlerDepth === 0) {
            checkPointerSuffix(name, suffixes, this.recorder, this.report);
        }
        checkAccess(name, suffixes, this.recorder, this.report);
        const first = suffixes[0]!;
        const second = suffixes[1];
        const member = first.kind === "Member" ? bareName(first.name) : undefined;
        const isMethod = member !== undefined && second?.kind === "Call";
        const mention = this.name(name, startRole(suffixes, outer));
        if (!mention) return;
        if (isMethod) mention.slot = { call: second, index: -1, outer: this.slot };
        else mention.field ??= member;
    }

    private arguments(call: ast.Call | ast.Subscript): void {
        const outer = this.slot;
        for (let index = 0; index < call.arguments.length; index++) {
            this.slot = { call, index, outer };
            this.argument(call.arguments[index]!, "value");
        }
        this.slot = outer;
    }

    private capture(from: number): void {
        let closure = this.recorder.region;
        while (closure.kind !== "closure" && closure.parent) closure = closure.parent;
        for (const mention of this.group?.slice(from) ?? []) mention.capturedBy = closure;
    }

    private member({ name, operator }: ast.Member, isOfThis: boolean): void {
        this.token();
        const mention = isUnqualified(name) ? this.resolve(name, "callee") : undefined;
        if (mention?.binding.isTracked && !(isOfThis && mention.isImplicitMember)) {
            mention.isExempt ||= operator === "..";
            if (this.recorder.handlerDepth === 0) this.lookalike = mention;
        }
        this.templateArguments(name);
    }

    private name(node: ast.Name, role: Role): Mention | undefined {
        const isTarget = node === this.target;
        const isHidden = this.lookalike !== undefined && !isTarget;
        if (!isTarget) this.token();
        let mention: Mention | undefined;
        if (!isUnqualified(node)) checkQualifiedName(node, this.recorder, this.report);
        else if ((mention = this.resolve(node, isTarget ? "target" : role))) {
            mention.isOverlooked ||= isHidden;
            if (isTarget) mention.stretch = 0;
            this.register(mention);
        }
        this.templateArguments(node);
        return mention;
    }

    private templateArguments(name: ast.Name): void {
        for (let index = 0; index < name.parts.length; index++) {
            const part = name.parts[index]!;
            if (index > 0 && endsInKeyword(name.parts[index - 1]!)) this.mistakenForLocal(part);
            part.templateArguments?.forEach((item) => this.root(item, "read"));
        }
    }

    /** cppfront takes the `max` of `limits<int>::max` for a variable of that name. */
    private mistakenForLocal(part: ast.NamePart): void {
        const { start, end } = part;
        const name: ast.Name = { kind: "Name", start, end, global: false, parts: [part] };
        const mention = this.resolve(name, "unevaluated");
        if (!mention) return;
        mention.unmovable = "member-named-like-local";
        this.register(mention);
    }

    private resolve(node: ast.Name, role: Role): Mention | undefined {
        const { recorder, movedThis } = this;
        const name = identifier(node.parts[0]!);
        let binding = recorder.lookUp(name);
        const isImplicitMember = !(binding && isLocal(binding));
        if (isImplicitMember)
            binding = movedThis?.members.has(name) ? movedThis.binding : undefined;
        if (!binding) return undefined;
        return {
            kind: "mention",
            node,
            order: 0,
            region: recorder.region,
            binding,
            isImplicitMember,
            role: this.unevaluatedDepth > 0 && role !== "callee" ? "unevaluated" : role,
            field: isImplicitMember ? name : undefined,
            slot: this.slot,
            capturedBy: undefined,
            isOverlooked: recorder.handlerDepth > 0,
            isInHandler: recorder.handlerDepth > 0,
            isInReturn: this.returning !== undefined,
            isContested: this.isInNext && role !== "target",
            needsLvalue: this.lvalues.has(node),
            isExempt: this.outDepth > 0,
            isReturned: this.returning?.value === node,
            stretch: this.stretch,
            transfer: undefined,
            initializes: false,
            crashes: false,
            unmovable: undefined,
        };
    }

    private register(mention: Mention): void {
        const { recorder } = this;
        const { binding } = mention;
        mention.order = recorder.tick();
        this.mentions.set(mention.node, mention);
        this.group?.push(mention);
        binding.mentions.push(mention);
        recorder.region.steps.push(mention);
        if (binding.isTracked) append(recorder.flow.mentions, binding.name, mention);
    }
}
