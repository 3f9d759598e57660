/** The types that declarations give their names, with `auto` deduced. */
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { specifiersOf } from "../names/found.js";
import type { Found } from "../names/found.js";
import { redeclarations } from "../names/redeclarations.js";
import { resolveName } from "../names/resolve.js";
import { walk } from "../walk.js";
import { operandOf } from "./expressions.js";
import { sameType } from "./identity.js";
import { meaning, parameterMeaning, selfType } from "./meaning.js";
import { componentsOf, elementOf } from "./members.js";
import { bindingsOf, substitute } from "./substitute.js";
import {
    decayed,
    declaredAs,
    isConst,
    isOpen,
    pointerTo,
    qualified,
    referenceTo,
    somePart,
    UNKNOWN,
    unqualified,
    VOID,
    withoutReference,
} from "./type.js";
import type { Operand, Ty } from "./type.js";

export function hasPlaceholder(type: Ty): boolean {
    return somePart(type, (part) => part.kind === "auto");
}

function fillPointer(pattern: Ty, actual: Ty): Ty {
    if (pattern.kind === "auto") return qualified(actual, pattern);
    if (pattern.kind !== "pointer") return UNKNOWN;
    const to = actual.kind === "pointer" ? fillPointer(pattern.to, actual.to) : UNKNOWN;
    return qualified(pointerTo(to), pattern);
}

/** `auto`, `const auto&`, `auto*` and the like, given the initial value. */
function deduceAuto(pattern: Ty, value: Operand): Ty {
    if (pattern.kind !== "reference") return fillPointer(pattern, decayed(value.type));
    const isForwarding = pattern.isRvalue && pattern.to.kind === "auto" && !pattern.to.isConst;
    if (isForwarding && !value.category) return UNKNOWN;
    const isRvalue = pattern.isRvalue && !(isForwarding && value.category === "lvalue");
    return referenceTo(fillPointer(pattern.to, value.type), isRvalue);
}

export function decltypeOf(m: Model, expression: cpp.Expression): Ty {
    const name = expression.kind === "Member" ? expression.name : expression;
    if (name.kind !== "Name") return declaredAs(operandOf(m, expression));
    const { found, owner } = resolveName(m, name);
    if (found.length !== 1) return UNKNOWN;
    const type = substitute(m, entityType(m, found[0]!), bindingsOf(owner));
    return found[0]!.kind === "Binding" ? withoutReference(type) : type;
}

function deduceFrom(m: Model, written: cpp.Type, value: cpp.Expression): Ty {
    if (written.kind === "AutoType" && written.isDecltype) return decltypeOf(m, value);
    return deduceAuto(meaning(m, written), operandOf(m, value));
}

function deduceVariable(m: Model, variable: cpp.Variable): Ty {
    const { parent, initializer, type } = variable;
    if (parent?.kind === "RangeFor" && parent.variable === variable) {
        const element = elementOf(m, operandOf(m, parent.range).type);
        return type.kind === "AutoType" && type.isDecltype
            ? declaredAs(element)
            : deduceAuto(meaning(m, type), element);
    }
    const [first] = initializer?.arguments ?? [];
    const value =
        first?.kind === "InitList" && initializer!.style === "braces" ? first.elements[0] : first;
    if (!value) return UNKNOWN;
    // The bindings of `auto [a, b] = array;` refer to a copy of the array.
    const copied =
        variable.bindings && type.kind === "AutoType" ? operandOf(m, value).type : undefined;
    return copied?.kind === "array" ? qualified(copied, type) : deduceFrom(m, type, value);
}

/** `int a[] = {1, 2}` takes its size from the list. */
function withInferredSize(m: Model, type: Ty, variable: cpp.Variable): Ty {
    const [value] = variable.initializer?.arguments ?? [];
    if (type.kind !== "array" || type.size || !value) return type;
    const given = operandOf(m, value).type;
    if (given.kind === "array") return { kind: "array", of: type.of, size: given.size };
    if (value.kind !== "InitList") return type;
    const isScalar = /^(?:number|pointer|enum)$/.test(type.of.kind);
    const isCountable = value.elements.every((element) => {
        const isString = element.kind === "StringLiteral" && type.of.kind === "number";
        const isOne =
            element.kind === "InitList" || (isScalar && !isOpen(operandOf(m, element).type));
        return isOne && !isString;
    });
    const size: Ty = { kind: "value", value: BigInt(value.elements.length) };
    return isCountable ? { kind: "array", of: type.of, size } : type;
}

function variableType(m: Model, variable: cpp.Variable): Ty {
    const written = meaning(m, variable.type);
    const type = hasPlaceholder(written)
        ? deduceVariable(m, variable)
        : withInferredSize(m, written, variable);
    return specifiersOf(variable).includes("constexpr") ? qualified(type, { isConst: true }) : type;
}

/** A reference when the variable is one, since the binding then names part of another object. */
function bindingType(m: Model, binding: cpp.Binding): Ty {
    const variable = binding.parent as cpp.Variable;
    const whole = entityType(m, variable);
    const object = withoutReference(whole);
    const index = variable.bindings!.indexOf(binding);
    const component = object.kind === "array" ? object.of : componentsOf(m, object)?.[index];
    const type = qualified(component ?? UNKNOWN, { isConst: isConst(object) });
    return whole.kind === "reference" ? referenceTo(type) : type;
}

function deduceReturn(m: Model, body: cpp.Node, written: cpp.Type | undefined): Ty {
    const types: Ty[] = [];
    let hasDiscarded = false;
    let isWhole = true;
    walk(body, (node) => {
        hasDiscarded ||=
            (node.kind === "If" && node.isConstexpr) || node.kind === "ConditionalGroup";
        isWhole &&= node.kind !== "Opaque";
        if (node.kind === "Return") {
            const { value } = node;
            if (!value) types.push(VOID);
            else
                types.push(
                    written ? deduceFrom(m, written, value) : decayed(operandOf(m, value).type),
                );
        }
        return node.kind !== "Lambda" && node.kind !== "ClassDeclaration" && node.kind !== "Return";
    });
    if (types.length === 0) return isWhole ? VOID : UNKNOWN;
    if (!hasDiscarded) return types.find((type) => type.kind !== "unknown") ?? UNKNOWN;
    return types.every((type) => sameType(type, types[0]!)) ? types[0]! : UNKNOWN;
}

export function returnType(m: Model, callable: cpp.FunctionDeclaration | cpp.Lambda): Ty {
    const { returns } = callable;
    if (!returns && callable.kind === "FunctionDeclaration") return VOID;
    if (returns && !hasPlaceholder(meaning(m, returns))) return meaning(m, returns);
    const compute = (): Ty => {
        const all = callable.kind === "Lambda" ? [callable] : redeclarations(m, callable);
        const definition = callable.body ? callable : all.find((each) => each.body);
        const type = definition ? deduceReturn(m, definition.body!, definition.returns) : UNKNOWN;
        // The definition's template parameters are other nodes than this declaration's.
        const isForeign =
            definition !== callable && somePart(type, (part) => part.kind === "parameter");
        return isForeign ? UNKNOWN : type;
    };
    return m.remember("returns", callable, compute, UNKNOWN);
}

function computeEntityType(m: Model, entity: Found): Ty {
    switch (entity.kind) {
        case "Variable":
            return variableType(m, entity);
        case "Binding":
            return bindingType(m, entity);
        case "Parameter": {
            const type = meaning(m, entity.type);
            return type.kind === "array" || type.kind === "function" ? decayed(type) : type;
        }
        case "Capture": {
            const value = entity.initializer ?? entity.target;
            const type = value ? operandOf(m, value).type : UNKNOWN;
            return entity.byReference ? referenceTo(type) : decayed(type);
        }
        case "TemplateParameter":
            return entity.type
                ? unqualified(meaning(m, entity.type))
                : { kind: "parameter", declaration: entity };
        case "Enumerator":
            return { kind: "enum", declaration: entity.parent as cpp.EnumDeclaration };
        case "EnumDeclaration":
            return { kind: "enum", declaration: entity };
        case "ClassDeclaration":
            return selfType(m, entity);
        case "Alias":
            return meaning(m, entity.type);
        case "FunctionDeclaration": {
            const parameters = entity.parameters.map((each) => parameterMeaning(m, each));
            return {
                kind: "function",
                returns: returnType(m, entity),
                parameters,
                isVariadic: entity.isVariadic,
            };
        }
        default:
            return UNKNOWN;
    }
}

/** In terms of the template parameters around the declaration. */
export function entityType(m: Model, entity: Found): Ty {
    return m.remember("entity", entity, () => computeEntityType(m, entity), UNKNOWN);
}
