/** An `operator=` starts by giving each base and data member its value, in order. */
import type * as ast from "../../syntax/ast.js";
import { mark } from "../emit/marks.js";
import { isBase, nameOf, statementsOf, subobjectsOf, thatOf } from "../tree/declarations.js";
import { bareName, primaryOf } from "../tree/expressions.js";
import type { Context } from "./context.js";
import { expression, initializer, isInitializerList, items } from "./expressions.js";
import type { Form } from "./forms.js";
import { plainName, spell } from "./names.js";
import { type } from "./types.js";

export interface MemberInitializers {
    /** A constructor's `: a{1}, b{2}`. */
    list: string;
    /** What starts the body. */
    statements: string;
    /** How many of the written statements these replace. */
    consumed: number;
}

interface Value {
    text: string;
    at: ast.Span;
    node?: ast.Expression;
}

/** The data members declared before a base. Each is lowered to a base, to keep that order. */
export function earlyMembers(owner: ast.TypeDeclaration): ast.ObjectDeclaration[] {
    const subobjects = subobjectsOf(owner);
    const lastBase = subobjects.findLastIndex(isBase);
    return subobjects.filter((member, index) => index < lastBase && !isBase(member));
}

export function holderName(owner: ast.TypeDeclaration, member: ast.ObjectDeclaration): string {
    return `${spell(owner.name)}_${nameOf(member)}_as_base`;
}

export function memberInitializers(
    fn: ast.FunctionDeclaration,
    form: Form,
    cx: Context,
): MemberInitializers {
    const owner = cx.owners.at(-1)!;
    const early = earlyMembers(owner);
    const reader = new LeadingStatements(fn, cx);
    const list: string[] = [];
    let statements = "";
    for (const member of subobjectsOf(owner)) {
        const name = isBase(member) ? type(member.type!, cx) : spell(member.name);
        const written = reader.take(name);
        const value = written ?? implicitValue(member, name, fn, form, cx);
        if (!value) {
            cx.report.error(
                reader.next ?? fn.name,
                "member-not-initialized",
                `'${name}' has no default value, so this operator= must set it here`,
                "Start the body with 'member = value;' for each such member, in declaration order.",
            );
            break;
        }
        if (value.text === "_") continue;
        if (form.role === "assignment") {
            statements += reader.flushStatements() + assignment(member, name, value, fn, cx);
        } else if (written || thatOf(fn) || isBase(member) || early.includes(member)) {
            const target = early.includes(member) ? holderName(owner, member) : name;
            const text = afterOutParameters(value, reader, cx);
            list.push(`${mark(value.at)}${list.length === 0 ? ":" : ","} ${target}{${text}}`);
        }
    }
    statements += reader.flushStatements();
    return { list: list.join(""), statements, consumed: reader.consumed };
}

/** Slips the pending assignments to `out` parameters in before a value, with the comma operator. */
function afterOutParameters({ text, node }: Value, reader: LeadingStatements, cx: Context): string {
    if (!reader.hasPending) return text;
    const list = node && isInitializerList(node) ? node.items : undefined;
    if (list === undefined || list.length === 1) return `(${[...reader.flush(), text].join(", ")})`;
    cx.report.portability(
        node!,
        "list-after-out-parameter",
        "after an assignment to an 'out' parameter, cppfront turns this list into a comma expression",
        "Name the type, as in 'T(a, b)'.",
    );
    if (list.length === 0) return text;
    const first = [...reader.flush(), items(list.slice(0, 1), cx)];
    return `(${first.join(", ")}), ${items(list.slice(1), cx)}`;
}

function implicitValue(
    member: ast.ObjectDeclaration,
    name: string,
    fn: ast.FunctionDeclaration,
    { movesThat }: Form,
    cx: Context,
): Value | undefined {
    if (!thatOf(fn)) {
        const node = member.initializer;
        return node && { text: initializer(node, cx), at: fn, node };
    }
    if (!isBase(member))
        return { text: `${movesThat ? "std::move(that)" : "that"}.${name}`, at: fn };
    return { text: `static_cast<${name}${movesThat ? "&&" : " const&"}>(that)`, at: fn };
}

function assignment(
    member: ast.ObjectDeclaration,
    name: string,
    { text, at, node }: Value,
    fn: ast.FunctionDeclaration,
    cx: Context,
): string {
    const count = node && isInitializerList(node) ? node.items.length : 1;
    if (count > 1) {
        cx.report.portability(
            node!,
            "member-assigned-list",
            `in the assignment operator, cppfront drops these parentheses: '${name} = a, b;'`,
            "Name the type, as in 'T(a, b)'.",
        );
    }
    const value = count === 1 ? text : `{${text}}`;
    if (isBase(member)) return `${mark(at)}${name}::operator=(${value});`;
    const namesake = fn.signature.parameters.find((parameter) => nameOf(parameter) === name);
    if (!namesake) return `${mark(at)}${name} = ${value};`;
    cx.report.portability(
        namesake,
        "parameter-hides-member",
        `in the assignment operator, cppfront assigns to this parameter instead of the member '${name}'`,
        "Rename the parameter.",
    );
    return `${mark(at)}this->${name} = ${value};`;
}

/** Reads the assignments that open a body. Those to `out` parameters may come in between. */
class LeadingStatements {
    consumed = 0;
    private readonly statements: ast.Statement[];
    private pending: string[] = [];

    constructor(
        private readonly fn: ast.FunctionDeclaration,
        private readonly cx: Context,
    ) {
        this.statements = statementsOf(fn.body!);
    }

    get hasPending(): boolean {
        return this.pending.length > 0;
    }

    get next(): ast.Statement | undefined {
        return this.statements[this.consumed];
    }

    /** The value that the next statement gives `member`, if it is an assignment to that. */
    take(member: string): Value | undefined {
        const { cx } = this;
        for (let at = this.next; at?.kind === "ExpressionStatement"; at = this.next) {
            const assigned = at.expression;
            if (assigned.kind !== "Binary" || assigned.operators[0] !== "=") return undefined;
            const [left, node] = assigned.operands as [ast.Expression, ast.Expression];
            const isOfThis = left.kind === "Member" && bareName(left.object) === "this";
            const target = isOfThis ? left.name : left;
            const first = primaryOf(target);
            if (first.kind !== "Name") return undefined;
            if (this.isOutParameter(bareName(first))) {
                this.pending.push(expression(assigned, cx));
                this.consumed++;
                continue;
            }
            if (plainName(first, cx) !== member) return undefined;
            if (first !== target) return this.warnOfPart(left, member);
            this.consumed++;
            return { text: initializer(node, cx), at, node };
        }
        return undefined;
    }

    /** The assignments to `out` parameters that have been passed over. */
    flush(): string[] {
        return this.pending.splice(0);
    }

    flushStatements(): string {
        return this.flush()
            .map((text) => ` ${text};`)
            .join("");
    }

    private isOutParameter(name: string | undefined): boolean {
        return this.fn.signature.parameters.some((p) => p.passing === "out" && nameOf(p) === name);
    }

    private warnOfPart(left: ast.Expression, member: string): undefined {
        this.cx.report.portability(
            left,
            "part-taken-for-member",
            `cppfront takes this for the initialization of all of '${member}'`,
            `Put '${member} = ...;' before it.`,
        );
        return undefined;
    }
}
