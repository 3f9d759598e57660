/** The type and value category of each kind of expression. */
import type * as cpp from "../ast.js";
import { STANDARD_MACROS } from "../library/macros.js";
import type { Model } from "../model.js";
import { containerOf, isScopeEntity, specifiersOf, templateOf } from "../names/found.js";
import type { Found, Lookup } from "../names/found.js";
import { classAround, resolveName } from "../names/resolve.js";
import { expansionOf, macroOf } from "../project/macros.js";
import { enclosing, lastPart, unparenthesized } from "../walk.js";
import { candidatesOf, resolveCall, resultOfTarget } from "./calls.js";
import { entityType, hasPlaceholder } from "./declared.js";
import { sameType } from "./identity.js";
import { literalType, stringOperand, stringSuffix } from "./literals.js";
import { argumentsOf, meaning } from "./meaning.js";
import { objectOf } from "./members.js";
import { conditionalResult, operationResult } from "./operators.js";
import { bind, bindingsOf, substitute } from "./substitute.js";
import {
    BOOL,
    isConst,
    isOpen,
    lvalue,
    NO_OPERAND,
    pointerTo,
    prvalue,
    qualified,
    resultOf,
    SIZE,
    UNKNOWN,
    VOID,
    withoutReference,
} from "./type.js";
import type { Operand, Ty } from "./type.js";

function lambdasAround(m: Model, node: cpp.Node): cpp.Lambda[] {
    const lambdas: cpp.Lambda[] = [];
    for (let from = m.topOfChain(node); from.parent; from = m.topOfChain(from.parent)) {
        if (from.parent.kind === "FunctionDeclaration") break;
        if (from.parent.kind === "Lambda" && from === from.parent.body) lambdas.push(from.parent);
    }
    return lambdas;
}

/** `*this` at a node, where there is one. */
export function thisObject(m: Model, node: cpp.Node): Operand | undefined {
    const owner = classAround(m, node);
    const around = enclosing(m.topOfChain(node), "FunctionDeclaration", "ClassDeclaration");
    if (!owner || around?.specifiers.includes("static")) return undefined;
    const copier = lambdasAround(m, node).find((lambda) =>
        lambda.captures.some((each) => each.name === "this" && !each.byReference),
    );
    const isConstMethod =
        around?.kind === "FunctionDeclaration" && around.qualifiers.includes("const");
    return lvalue(
        qualified(owner, {
            isConst: isConstMethod || (copier && !copier.specifiers.includes("mutable")),
        }),
    );
}

/** A lambda that is not `mutable` sees its copies as `const`. */
function isConstCopy(m: Model, name: cpp.Name, entity: Found): boolean {
    const lambdas = lambdasAround(m, name);
    if (lambdas.length === 0) return false;
    const isAutomatic =
        entity.kind !== "Variable" ||
        (!/^(?:File|Namespace|ClassDeclaration)$/.test(containerOf(entity)?.kind ?? "") &&
            !specifiersOf(entity).includes("static"));
    for (const lambda of isAutomatic ? lambdas : []) {
        if (entity.start >= lambda.start && entity.parent !== lambda) return false;
        if (entity.parent === lambda && entity.kind !== "Capture") return false;
        const capture = lambda.captures.find((each) => each.name === name.parts[0]!.text);
        const isCopy = capture ? !capture.byReference : lambda.defaultCapture === "=";
        if (isCopy && !lambda.specifiers.includes("mutable")) return true;
    }
    return false;
}

/** What all the declarations found agree on. */
function typeOfValue(m: Model, name: cpp.Name, { found, owner }: Lookup): Ty {
    const bindings = bindingsOf(owner);
    const head = templateOf(found[0]!);
    if (head && (found[0] as cpp.Variable).name?.parts.length === 1)
        bind(bindings, head, argumentsOf(m, lastPart(name)));
    const types = found.map((entity) => substitute(m, entityType(m, entity), bindings));
    const type = types.at(-1)!;
    return types.length === 1 || types.every((other) => sameType(other, type)) ? type : UNKNOWN;
}

function functionValue(m: Model, lookup: Lookup): Operand {
    const [only, second] = candidatesOf(m, lookup);
    const { declaration } = only!;
    const needsObject = lookup.owner && !declaration.specifiers.includes("static");
    // The library's functions have more overloads than our tables.
    if (second || needsObject || declaration.template || m.isLibrary(declaration))
        return NO_OPERAND;
    return lvalue(substitute(m, entityType(m, declaration), bindingsOf(lookup.owner)));
}

function nameOperand(m: Model, name: cpp.Name, member?: cpp.Member): Operand {
    const lookup = resolveName(m, name);
    const entity = lookup.found[0];
    if (!entity) {
        const macro = member ? undefined : macroOf(m, name);
        const body = macro && expansionOf(m, name, macro, "expression");
        return body ? operandOf(m, body) : NO_OPERAND;
    }
    if (isScopeEntity(entity) || lookup.found.some((each) => each.kind === "Opaque"))
        return NO_OPERAND;
    if (entity.kind === "Concept") return prvalue(BOOL);
    if (entity.kind === "FunctionDeclaration") return functionValue(m, lookup);
    const deduced = typeOfValue(m, name, lookup);
    const type = hasPlaceholder(deduced) ? UNKNOWN : deduced;
    if (entity.kind === "Enumerator" || entity.kind === "TemplateParameter") return resultOf(type);
    const specifiers = specifiersOf(entity);
    if (!lookup.owner)
        return lvalue(qualified(withoutReference(type), { isConst: isConstCopy(m, name, entity) }));
    if (type.kind === "reference" || specifiers.includes("static")) return lvalue(type);
    const object = member ? objectOf(m, member) : thisObject(m, name);
    const isInherited =
        object !== undefined && isConst(object.type) && !specifiers.includes("mutable");
    const category =
        !object?.category || object.category === "lvalue" ? object?.category : "xvalue";
    const fieldType = qualified(type, {
        isConst: isInherited,
        isVolatile: object?.type.isVolatile,
    });
    return { type: fieldType, category: object ? category : "lvalue" };
}

function callOperand(m: Model, call: cpp.Call): Operand {
    const target = resolveCall(m, call);
    const isAssert =
        target.kind === "macro" &&
        target.macro.body === undefined &&
        STANDARD_MACROS.get(target.macro.name)?.isVoid;
    return isAssert ? prvalue(VOID) : resultOfTarget(m, target);
}

function addressOperand(m: Model, e: cpp.Unary): Operand {
    const lookup =
        e.operand.kind === "Name" && e.operand.parts.length > 1
            ? resolveName(m, e.operand)
            : undefined;
    const entity = lookup?.owner && lookup.found[0];
    if (!entity || specifiersOf(entity).includes("static")) return operationResult(m, e);
    return lookup.found.length === 1 ? prvalue({ kind: "member-pointer" }) : NO_OPERAND;
}

function newOperand(m: Model, e: cpp.New): Operand {
    const type = meaning(m, e.type);
    return prvalue(
        pointerTo(hasPlaceholder(type) ? UNKNOWN : type.kind === "array" ? type.of : type),
    );
}

function queryOperand(m: Model, { keyword }: cpp.TypeQuery): Operand {
    if (keyword === "typeid")
        return lvalue(qualified(m.library.type("std::type_info"), { isConst: true }));
    return prvalue(keyword === "noexcept" ? BOOL : SIZE);
}

function stringValue(m: Model, e: cpp.StringLiteral): Operand {
    const suffix = stringSuffix(e);
    if (!suffix) return stringOperand(e);
    const name = { s: "std::string", sv: "std::string_view" }[suffix];
    const isNarrow = e.pieces.every(
        (piece) => piece.kind === "StringPiece" && /^R?"/.test(piece.text),
    );
    return prvalue(name && isNarrow ? m.library.type(name) : UNKNOWN);
}

function compute(m: Model, e: cpp.Expression): Operand {
    switch (e.kind) {
        case "Name":
            return nameOperand(m, e);
        case "Member":
            return nameOperand(m, e.name, e);
        case "This":
            return prvalue(pointerTo(thisObject(m, e)?.type ?? UNKNOWN));
        case "StringLiteral":
            return stringValue(m, e);
        case "Unary":
            return e.operator === "&" ? addressOperand(m, e) : operationResult(m, e);
        case "Update":
        case "Binary":
        case "Assignment":
        case "Subscript":
            return operationResult(m, e);
        case "Conditional":
            return conditionalResult(m, e);
        case "Comma": {
            const mayOverload = e.operands.some((each) =>
                /^(?:class|unknown)$/.test(operandOf(m, each).type.kind),
            );
            return mayOverload ? NO_OPERAND : operandOf(m, e.operands.at(-1)!);
        }
        case "Call":
            return callOperand(m, e);
        case "Construct":
        case "Cast": {
            const type = meaning(m, e.type);
            return isOpen(type) && e.kind === "Construct"
                ? { type, category: "prvalue" }
                : resultOf(type);
        }
        case "TypeQuery":
            return queryOperand(m, e);
        case "New":
            return newOperand(m, e);
        case "Delete":
        case "Throw":
            return prvalue(VOID);
        case "Lambda":
            return prvalue({ kind: "lambda", node: e });
        case "InitList":
            return prvalue(UNKNOWN);
        default:
            return NO_OPERAND;
    }
}

function leftOf(e: cpp.Expression): cpp.Expression | undefined {
    if (e.kind === "Binary") return e.left;
    if (e.kind === "Call") return e.callee;
    return e.kind === "Member" || e.kind === "Subscript" ? e.object : undefined;
}

const LONGEST_RECURSIVE_SPINE = 8;

/** The unanswered links below a long chain such as `a << b << c`, innermost first. */
export function spineOf(m: Model, e: cpp.Expression, question: string): cpp.Expression[] {
    const spine: cpp.Expression[] = [];
    for (let link = leftOf(e); link && !m.isRemembered(question, link); link = leftOf(link)) {
        if (leftOf(link)) spine.push(link);
    }
    return spine.length > LONGEST_RECURSIVE_SPINE && m.symbols.reading === 0 ? spine.reverse() : [];
}

export function operandOf(m: Model, expression: cpp.Expression): Operand {
    const e = unparenthesized(expression);
    if (e.kind === "Literal") return prvalue(literalType(e));
    for (const link of spineOf(m, e, "operand"))
        m.remember("operand", link, () => compute(m, link), NO_OPERAND);
    return m.remember("operand", e, () => compute(m, e), NO_OPERAND);
}
