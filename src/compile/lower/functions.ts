/** Named functions. One declaration can stand for several C++ functions: see forms.ts. */
import type * as ast from "../../syntax/ast.js";
import { checkThatMoves } from "../checks/that-moves.js";
import { markLine } from "../emit/marks.js";
import {
    isCompoundAssignment,
    isDefaultable,
    isIncrementOrDecrement,
    nameOf,
    passingOf,
    returnsOf,
    specialRole,
    thatOf,
    thisOf,
} from "../tree/declarations.js";
import { bareName, coreType } from "../tree/expressions.js";
import { functionBody } from "./bodies.js";
import { concatenate, type Context, type Frame, type Lowered, lowered } from "./context.js";
import { type Form, formsOf } from "./forms.js";
import { memberInitializers } from "./member-initializers.js";
import { spell } from "./names.js";
import {
    memberScope,
    type ParameterList,
    parameterList,
    requiresClause,
    templateHead,
} from "./parameters.js";
import { returnType, type } from "./types.js";

const OPERATOR_WORDS: Partial<Record<string, string>> = {
    "operator()": "operator_call",
    "operator[]": "operator_subscript",
    "operator*": "operator_dereference",
};

const MAIN_PARAMETERS: ParameterList = {
    withDefaults: "(int const argc_, char** argv_)",
    withoutDefaults: "(int const argc_, char** argv_)",
    conditions: [],
    prologue: " [[maybe_unused]] auto const args = cpp2::make_args(argc_, argv_);",
};

/** `access` is the label for each declaration, inside a class. */
export function namedFunction(
    fn: ast.FunctionDeclaration,
    place: { isMain: boolean; access: string },
    cx: Context,
): Lowered {
    const inherited = fn.name.text === "operator=" ? cx.owners.at(-1)?.templateParameters : [];
    const templateParameters = [...(fn.templateParameters ?? []), ...(inherited ?? [])];
    const parts = formsOf(fn, cx).map((form) => {
        const frame: Frame = { fn, returns: returnsOf(fn, place.isMain), loops: [] };
        if (form.role === "assignment") {
            frame.assignment = specialRole(fn) === "assignment" ? "written" : "generated";
        }
        const { length } = cx.locals;
        const part = cx.with({ frame, templateParameters, movesThat: form.movesThat }, () =>
            new FunctionLowering(fn, form, place.isMain, cx).lower(),
        );
        cx.locals.length = length;
        const start = markLine(fn);
        return lowered(
            start + place.access + part.declaration,
            part.definition && start + part.definition,
        );
    });
    return concatenate([lowered(resultType(fn, cx)), ...parts]);
}

function resultTypeName(fn: ast.FunctionDeclaration): string {
    return `${OPERATOR_WORDS[fn.name.text] ?? nameOf(fn)}_ret`;
}

function resultType(fn: ast.FunctionDeclaration, cx: Context): string {
    const { returns } = fn.signature;
    if (returns?.kind !== "NamedReturns") return "";
    const name = resultTypeName(fn);
    const [first, second] = returns.values;
    if (!second) return `${markLine(fn)}using ${name} = ${type(first!.type!, cx)};`;
    const fields = returns.values.map((value) => `${type(value.type!, cx)} ${spell(value.name)};`);
    return `${markLine(fn)}struct ${name} { ${fields.join(" ")} };`;
}

class FunctionLowering {
    private readonly self: ast.Parameter | undefined;
    private readonly owner: ast.TypeDeclaration | undefined;
    private readonly frame: Frame;

    constructor(
        private readonly fn: ast.FunctionDeclaration,
        private readonly form: Form,
        private readonly isMain: boolean,
        private readonly cx: Context,
    ) {
        this.self = thisOf(fn);
        this.owner = cx.owners.at(-1);
        this.frame = cx.frame!;
    }

    lower(): Lowered {
        const { fn, cx } = this;
        const takesArguments = this.isMain && fn.signature.parameters.length > 0;
        const parameters = takesArguments
            ? MAIN_PARAMETERS
            : parameterList(fn.signature.parameters, cx);
        const requires = requiresClause(fn.requires, parameters.conditions, cx);
        const tail = this.qualifiers() + this.result();
        const isFriend = this.isFriend();
        const attribute = this.isNodiscard() ? "[[nodiscard]] " : "";
        const constant = fn.isConstexpr ? "constexpr " : "";
        const declaration =
            templateHead(fn, true, cx) +
            (isFriend ? "" : attribute) +
            constant +
            this.specifier(isFriend) +
            this.head("", parameters.withDefaults) +
            `${tail}${this.ending(requires)};`;
        if (!fn.body) return lowered(declaration);

        const { heads, qualifier } = memberScope(cx);
        const definition =
            heads +
            templateHead(fn, false, cx) +
            attribute +
            constant +
            this.head(isFriend ? "" : qualifier, parameters.withoutDefaults) +
            tail +
            requires +
            cx.with({ droppedLocals: "none" }, () => this.body(fn.body!, parameters.prologue));
        return lowered(declaration, definition);
    }

    private head(qualifier: string, parameters: string): string {
        const { role } = this.form;
        if (role === "constructor") return qualifier + spell(this.owner!.name) + parameters;
        if (role === "destructor") return `${qualifier}~${spell(this.owner!.name)}()`;
        if (role === "postfix")
            parameters = parameters.replace(/\)$/, this.self ? "int)" : ", int)");
        return `auto ${qualifier}${spell(this.fn.name)}${parameters}`;
    }

    /** Stream and arithmetic operators without `this` are found through their operands. */
    private isFriend(): boolean {
        const { fn, self } = this;
        if (!this.owner || !/^operator([-+*/%]|<<|>>)$/.test(fn.name.text)) return false;
        if (self && isStreamOperator(fn)) {
            this.cx.report.portability(
                fn.name,
                "member-stream-operator",
                `cppfront emits C++ that does not compile for '${fn.name.text}' with a 'this' parameter`,
                "Take the object as an ordinary first parameter.",
            );
        }
        return !self;
    }

    private specifier(isFriend: boolean): string {
        const { self } = this;
        if (!self) return this.owner ? (isFriend ? "friend " : "static ") : "";
        if (self.specifier === "virtual") return "virtual ";
        const isDefault =
            this.form.role === "constructor" && this.fn.signature.parameters.length < 2;
        return isDefault && self.specifier !== "implicit" ? "explicit " : "";
    }

    private ending(requires: string): string {
        const specifier = this.self?.specifier;
        const overrides = specifier === "override" || specifier === "final" ? ` ${specifier}` : "";
        if (this.fn.body) return overrides + requires;
        return `${overrides}${requires} = ${isDefaultable(this.fn) ? "default" : "0"}`;
    }

    private qualifiers(): string {
        const { fn, form, self, cx } = this;
        if (form.role === "destructor" || form.movesThat) return " noexcept";
        if (form.role === "constructor" || form.role === "assignment" || !self) return "";

        const passing = passingOf(self);
        let text = passing === "in" ? " const" : "";
        if (passing === "move") text = " &&";
        else if (!self.specifier) text += passing === "in" ? "&" : " &";
        if (fn.name.text !== "swap" || !thatOf(fn)) return text;
        if (text !== "") {
            cx.report.portability(
                fn.name,
                "swap-with-that",
                "cppfront emits C++ that does not compile for a 'swap' that takes 'that'",
                "Give the parameter another name and a type.",
            );
        }
        return `${text} noexcept`;
    }

    private result(): string {
        const { fn, form, owner, cx } = this;
        const { returns } = this.frame;
        if (form.role === "constructor" || form.role === "destructor") return "";
        if (form.role === "assignment") return ` -> ${spell(owner!.name)}&`;
        if (!returns) return this.isMain ? " -> int" : " -> void";
        if (returns.kind === "NamedReturns") return ` -> ${resultTypeName(fn)}`;
        if (form.role === "postfix") return ` -> ${type(returns.type, cx)}`;
        // Even without `this`, an `in` first parameter makes a member's `forward` return const.
        const first = fn.signature.parameters[0];
        const isConst = owner !== undefined && first !== undefined && passingOf(first) === "in";
        return ` -> ${returnType(returns, isConst, cx)}`;
    }

    private isNodiscard(): boolean {
        const { fn } = this;
        const { returns } = this.frame;
        if (
            !returns ||
            (returns.kind === "ReturnType" && bareName(coreType(returns.type)) === "void")
        ) {
            return false;
        }
        return !isCompoundAssignment(fn) && !isIncrementOrDecrement(fn) && !isStreamOperator(fn);
    }

    private body(body: ast.Statement, parameterSetup: string): string {
        const { fn, form, frame, cx } = this;
        if (form.role === "postfix") {
            const operand = this.self ? "*this" : spell(fn.signature.parameters[0]!.name);
            return ` { auto ret = ${operand}; ${fn.name.text.slice(-2)}${operand}; return ret; }`;
        }
        const setsMembers = form.role === "constructor" || form.role === "assignment";
        const members = setsMembers ? memberInitializers(fn, form, cx) : undefined;
        const skip = members?.consumed ?? 0;
        if (form.movesThat) checkThatMoves(fn, skip, cx.checks.division, cx.report);
        const prologue = (members?.statements ?? "") + parameterSetup;
        const text = cx.with({ isNonLocal: false }, () =>
            functionBody(frame, body, cx, { prologue, skip }),
        );
        return `${members?.list ?? ""} ${text}`;
    }
}

function isStreamOperator(fn: ast.FunctionDeclaration): boolean {
    return fn.name.text === "operator<<" || fn.name.text === "operator>>";
}
