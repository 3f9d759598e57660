/** The type that an expression initialises. */
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { isTypeEntity } from "../names/found.js";
import { resolveName } from "../names/resolve.js";
import { enclosing } from "../walk.js";
import { parameterAt, resolveCall } from "./calls.js";
import { constructionOf } from "./construction.js";
import type { Construction } from "./construction.js";
import { entityType, returnType } from "./declared.js";
import { operandOf } from "./expressions.js";
import { meaning, meaningOfName } from "./meaning.js";
import { overloadedOperator } from "./operators.js";
import { UNKNOWN } from "./type.js";
import type { Ty } from "./type.js";

/** The variable, member, base or temporary that an initialiser is for. */
export function initializedType(m: Model, { parent }: cpp.Initializer): Ty {
    switch (parent?.kind) {
        case "Variable":
            return entityType(m, parent);
        case "Construct":
        case "New":
            return meaning(m, parent.type);
        case "MemberInitializer": {
            const [found] = resolveName(m, parent.name).found;
            if (!found || isTypeEntity(found)) return meaningOfName(m, parent.name);
            return entityType(m, found);
        }
        default:
            return UNKNOWN;
    }
}

export function constructionBy(m: Model, initializer: cpp.Initializer): Construction {
    const [first] = initializer.arguments;
    const isList = initializer.style !== "parentheses" && first?.kind === "InitList";
    return constructionOf(
        m,
        initializedType(m, initializer),
        isList ? first : initializer.arguments,
    );
}

function indexIn(list: cpp.Expression[], expression: cpp.Expression): number {
    // Tables can have many thousands of elements, each of which asks.
    let [low, high] = [0, list.length - 1];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (list[middle]!.start < expression.start) low = middle + 1;
        else high = middle;
    }
    return list[low] === expression ? low : list.indexOf(expression);
}

function ofArgument(m: Model, call: cpp.Call, argument: cpp.Expression): Ty {
    const index = indexIn(call.arguments, argument);
    if (index < 0) return UNKNOWN;
    const target = resolveCall(m, call);
    if (target.kind !== "type") return parameterAt(m, target, index);
    return constructionOf(m, target.type, call.arguments).targetAt(index);
}

function ofOperand(
    m: Model,
    parent: cpp.Binary | cpp.Assignment | cpp.Subscript,
    operand: cpp.Expression,
): Ty {
    const isSecond = operand === (parent.kind === "Subscript" ? parent.index : parent.right);
    if (parent.kind === "Assignment" && parent.operator === "=") {
        return isSecond ? operandOf(m, parent.left).type : UNKNOWN;
    }
    const target = overloadedOperator(m, parent);
    return target ? parameterAt(m, target, isSecond ? 1 : 0) : UNKNOWN;
}

export function targetOf(m: Model, expression: cpp.Expression): Ty {
    const parent = expression.parent;
    switch (parent?.kind) {
        case "Parenthesized":
            return targetOf(m, parent);
        case "Call":
            return ofArgument(m, parent, expression);
        case "Initializer":
            if (parent.style !== "parentheses") return initializedType(m, parent);
            return constructionBy(m, parent).targetAt(indexIn(parent.arguments, expression));
        case "InitList":
            return constructionOf(m, targetOf(m, parent), parent).targetAt(
                indexIn(parent.elements, expression),
            );
        case "Return": {
            const callable = enclosing(m.topOfChain(parent), "FunctionDeclaration", "Lambda");
            return callable ? returnType(m, callable) : UNKNOWN;
        }
        case "Parameter":
        case "Capture":
            return entityType(m, parent);
        case "Assignment":
        case "Binary":
        case "Subscript":
            return ofOperand(m, parent, expression);
        default:
            return UNKNOWN;
    }
}
