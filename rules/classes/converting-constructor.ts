// cppfront does two things to a constructor with one parameter: it never makes it `explicit`,
// and it generates an `operator=` from the same body.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { classOf, isNumber } from "../analysis/value-types.js";
import { defineRule, type Context, type Guard, type Reason, type Relaxation } from "../api.js";
import { isScalarValue } from "../globals/constant-expressions.js";
import { filesReaching, mentionedNear, namesakes } from "../namespaces/project.js";
import { isField, type Slot, type Start } from "./member-initialisers.js";
import {
    definedness,
    functionName,
    modelOf,
    specialKind,
    subobjectTypes,
    type ClassModel,
} from "./model.js";
import { isNamed, sidesOf, statementsOf } from "./spelling.js";
import { staticsOf } from "./statics.js";
import { isQuiet, supportsMemberwise } from "./traits.js";
import { convertingAssignments, hasCountInBraces, isTemplateArgument, mentionsOf } from "./uses.js";

const EXPLICIT: Reason = {
    id: "explicit-constructor",
    message: "Cpp2 cannot make this constructor `explicit`, and a conversion could then apply.",
    next: "Allow `--loose drop-explicit`, or give the competing overloads different names.",
};

const PACK_CONSTRUCTOR: Reason = {
    id: "pack-constructor",
    message: "Cpp2 would make an assignment of a constructor whose only parameter is a pack.",
    next: "Give the constructor a first parameter before the pack.",
};

const DROP_EXPLICIT: Relaxation = {
    id: "drop-explicit",
    message: "A constructor is no longer `explicit`.",
};

const NO_ASSIGNMENT: Guard = {
    id: "no-generated-assignment",
    message: "An unused second parameter stops Cpp2 from making an assignment of a constructor.",
};

const ASKS_ABOUT_CONVERSIONS = [
    "is_convertible",
    "is_convertible_v",
    "convertible_to",
    "is_assignable",
    "is_assignable_v",
    "is_invocable",
    "is_invocable_v",
];

function takesOneArgument({ parameters }: cpp.FunctionDeclaration): boolean {
    return parameters.length > 0 && parameters.slice(1).every((p) => p.defaultValue ?? p.isPack);
}

export function convertsImplicitly(constructor: cpp.FunctionDeclaration): boolean {
    return takesOneArgument(constructor) && !constructor.specifiers.includes("explicit");
}

/** One argument could suit both parameter types. */
function mayShareArgument(
    a: cpp.Type | undefined,
    b: cpp.Type | undefined,
    program: Program,
): boolean {
    if (isNumber(a, program) && isNumber(b, program)) return true;
    const kinds = [program.category(a), program.category(b)];
    const isContainer = (type: cpp.Type | undefined): boolean =>
        /^(vector|deque|list|\w*map|\w*set)$/.test(program.libraryClass(type)?.name ?? "");
    if (kinds.some((kind) => kind === "dependent" || kind === "unknown")) return true;
    return !(isContainer(a) || isContainer(b)) || kinds[0] === kinds[1];
}

/** An overload that takes the class may start to win once its argument converts. */
function competingOverload(
    owner: cpp.ClassDeclaration,
    program: Program,
): cpp.FunctionDeclaration | undefined {
    const visible = filesReaching(program.fileOf(owner), program);
    for (const use of mentionsOf(owner, program)) {
        let holder = use.parent?.parent;
        if (holder?.kind === "ReferenceType" && (holder.isRvalue || holder.referee.isConst)) {
            holder = holder.parent;
        }
        const taker = holder?.kind === "Parameter" ? holder.parent : undefined;
        if (taker?.kind !== "FunctionDeclaration" || holder?.kind !== "Parameter") continue;
        const scope = program.ownerOf(taker);
        const isCopying = program.redeclarations(taker).some((f) => specialKind(f, program));
        if (scope === owner && isCopying) continue;

        const position = taker.parameters.indexOf(holder);
        const name = functionName(taker);
        const rivals = scope
            ? modelOf(scope, program).functions.filter((other) => functionName(other) === name)
            : namesakes(name, program).filter((other) => visible.includes(program.fileOf(other)));
        const competes = rivals.some((rival) => {
            if (
                rival.kind !== "FunctionDeclaration" ||
                program.redeclarations(taker).includes(rival)
            )
                return false;
            const type = rival.parameters[position]?.type;
            if (!type) return rival.isVariadic;
            // A standard conversion always beats the new one, and so does an exact match.
            const isPlain =
                program.category(type) !== "class" && program.category(type) !== "unknown";
            return !isPlain && classOf(type, program) !== owner && !specialKind(rival, program);
        });
        if (competes) return taker;
    }
    return undefined;
}

export function checkExplicit(
    member: cpp.FunctionDeclaration,
    model: ClassModel,
    cx: Context,
): void {
    if (!takesOneArgument(member)) return;
    const { program } = cx;
    const { declaration } = model;
    const type = member.parameters[0]?.type;
    const sibling = model.constructors.find(
        (other) =>
            convertsImplicitly(other) && mayShareArgument(type, other.parameters[0]?.type, program),
    );
    const overload = sibling ?? competingOverload(declaration, program);
    const asks = [
        ...ASKS_ABOUT_CONVERSIONS,
        ...(isTemplateArgument(declaration, program) ? ["variant"] : []),
    ];
    const risk = overload ? functionName(overload) : mentionedNear(declaration, asks, program);
    const isRisky = risk ?? hasCountInBraces(declaration, program);
    if (isRisky && !cx.relax(member, DROP_EXPLICIT)) cx.decline(member, EXPLICIT, risk);
}

function generatesAssignment(
    constructor: cpp.FunctionDeclaration,
    model: ClassModel,
    cx: Context,
): boolean {
    const isPolymorphic =
        model.declaration.bases.length > 0 ||
        staticsOf(model, cx).length > 0 ||
        model.functions.some((member) => member.specifiers.includes("virtual"));
    return constructor.parameters.length === 1 && !isPolymorphic;
}

/** The generated assignment would say `size = size`. */
export function renameShadowingParameter(
    definition: cpp.FunctionDeclaration,
    model: ClassModel,
    cx: Context,
): void {
    const [parameter] = definition.parameters;
    if (!parameter || !generatesAssignment(definition, model, cx)) return;
    if (model.fields.some(({ name }) => name === parameter.name)) {
        const stem = parameter.name ?? "";
        cx.rename(
            parameter,
            cx.freshName(stem.endsWith("_") ? `new_${stem.slice(0, -1)}` : `${stem}_`),
        );
    }
}

export interface ConvertedConstructor {
    member: cpp.FunctionDeclaration;
    model: ClassModel;
    starts: Map<Slot, Start>;
    prologue: cpp2.Statement[];
    converted: cpp2.FunctionDeclaration;
}

/** Lets the generated assignment be where it is harmless, and prevents it elsewhere. */
export function settleAssignment(constructor: ConvertedConstructor, cx: Context): void {
    const { member, model, converted } = constructor;
    if (!generatesAssignment(member, model, cx)) return;
    const isHarmless =
        !cx.guarded &&
        compilesAsAssignment(constructor, cx.program) &&
        (isNeverChosen(member, model, cx.program) || assignsTheSame(constructor, cx.program));
    if (isHarmless) return;

    // Nothing can be deduced for a pack that another parameter follows.
    if (member.parameters[0]?.isPack) cx.decline(member, PACK_CONSTRUCTOR);
    cx.guard(member, NO_ASSIGNMENT);
    const tag = { type: build.namedType("std::monostate"), initializer: build.list([]) };
    converted.signature.parameters.push(build.parameter("_", tag));
}

function compilesAsAssignment(
    { member, model, starts, prologue }: ConvertedConstructor,
    program: Program,
): boolean {
    const [parameter] = member.parameters;
    if (parameter?.defaultValue ?? parameter?.isPack) return false;
    const clashes = model.functions.some(
        (other) => functionName(other) === "operator=" && !specialKind(other, program),
    );
    const isFixed = ({ variable }: { variable: cpp.Variable }): boolean => {
        const type = program.expand(variable.type);
        const isPointer = program.libraryClass(type)?.name === "unique_ptr";
        const alone = { ...model, fields: [{ name: "", variable }] };
        if (variable.type.isConst) return true;
        return !isPointer && supportsMemberwise("copyAssignment", alone, program) !== "yes";
    };
    if (clashes || model.fields.some(isFixed)) return false;

    // cppfront leaves the brackets out: `m = (a, b)` becomes `m = a, b`.
    const hasList = prologue.some((statement) => {
        const value = sidesOf(statement)?.value;
        return value?.kind === "List" && value.items.length > 1;
    });
    return (
        !hasList &&
        model.fields.every((field) => {
            const initializer = starts.get(field)?.initializer ?? field.variable.initializer;
            return isAssignable(field.variable.type, initializer, program);
        })
    );
}

/** `m = value` means what `m{value}` does. */
function isAssignable(
    type: cpp.Type,
    initializer: cpp.Initializer | undefined,
    program: Program,
): boolean {
    const [first] = initializer?.arguments ?? [];
    const values = first?.kind === "InitList" ? first.elements : (initializer?.arguments ?? []);
    const [value] = values;
    const library = program.libraryClass(type)?.name;
    if (!value || isScalarValue(type, program)) return true;
    if (values.length > 1) return initializer?.style === "parentheses" && library !== undefined;
    if (program.isSameType(type, program.typeOf(value))) return true;
    const bare = unparenthesized(value);
    if (bare.kind === "Literal" && bare.literalKind === "nullptr") return library !== undefined;
    if (library === "string")
        return /^(pointer|array)$/.test(program.category(program.typeOf(bare)));
    return initializer?.style === "parentheses" && library === "vector";
}

/** No `object = value` in the project or the library could pick it. */
function isNeverChosen(
    member: cpp.FunctionDeclaration,
    model: ClassModel,
    program: Program,
): boolean {
    const { declaration } = model;
    const type = member.parameters[0]?.type;
    // `operator=(T&&)` would take over from the copy assignment.
    const takesAnything = member.template && program.category(type) === "dependent";
    if (takesAnything && type?.kind === "ReferenceType") return false;
    if (convertingAssignments(declaration, program).length > 0) return false;
    const converts = takesAnything || model.constructors.some(convertsImplicitly);
    return !converts || !isTemplateArgument(declaration, program);
}

/** Assigning the members in place cannot be told from assigning a temporary. */
function assignsTheSame(
    { member, model, starts, prologue, converted }: ConvertedConstructor,
    program: Program,
): boolean {
    const [parameter] = member.parameters;
    const onlySetsMembers = statementsOf(converted).every((statement) => {
        const sides = sidesOf(statement);
        return prologue.includes(statement)
            ? !isNamed(sides?.value, "_")
            : isNamed(sides?.target, "_");
    });
    // `x = x.name` must not read a member that was reset first.
    const [firstStarted] = starts.keys();
    const readsSafely =
        parameter?.type.kind !== "ReferenceType" ||
        (starts.size === 1 &&
            firstStarted &&
            isField(firstStarted) &&
            firstStarted === model.fields[0]);
    return (
        convertsImplicitly(member) &&
        !member.template &&
        onlySetsMembers &&
        readsSafely === true &&
        Object.values(model.special).every((f) => definedness(f, program) === "defaulted") &&
        subobjectTypes(model).every((type) => isQuiet(type, program)) &&
        !convertingAssignments(model.declaration, program).some(
            ({ right }) => right.kind === "InitList",
        )
    );
}

export default defineRule({
    id: "converting-constructor",
    group: "classes",
    summary:
        "Convert a one-parameter constructor where its conversions and assignment stay the same",
    example: {
        cpp: "struct Account {\n    const int number;\n    explicit Account(int n) : number(n) {}\n};\n",
        cpp2: "Account: @cpp1_rule_of_zero type = {\n    public number: const int;\n    operator=: (out this, n: int, _: std::monostate = ()) = { number = n; }\n}\n",
    },
    reasons: [EXPLICIT, PACK_CONSTRUCTOR],
    guards: [NO_ASSIGNMENT],
    relaxations: [DROP_EXPLICIT],
});
