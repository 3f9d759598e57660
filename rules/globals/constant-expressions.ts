/** What the C++ compiler evaluates while compiling, and where it must. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { isType, lastPart, walk } from "../../src/cpp/walk.js";
import { specifiersOf } from "../analysis/entities.js";
import { isScalar } from "../analysis/value-types.js";

const LIBRARY_CONSTANTS =
    /^(NULL|EOF|BUFSIZ|CHAR_BIT|EXIT_\w+|M_\w+|\w+_(MIN|MAX|EPSILON)|INFINITY|NAN)$/;

/** A scalar, and not a reference to one. */
export function isScalarValue(type: cpp.Type | undefined, program: Program): boolean {
    return !!type && program.expand(type).kind !== "ReferenceType" && isScalar(type, program);
}

/** `constexpr`, or a `const` integer or enum, which C++ treats alike when its value is constant. */
export function mayBeConstant(variable: cpp.Variable, program: Program): boolean {
    if (specifiersOf(variable).includes("constexpr")) return true;
    const type = program.declaredType(variable);
    if (!type || !(type.isConst || program.expand(type).isConst)) return false;
    return ["bool", "integer", "enum", "unknown", "dependent"].includes(program.category(type));
}

/** Certainly a constant expression, or a list of them. */
export function isConstant(root: cpp.Node, program: Program, depth = 0): boolean {
    let holds = depth < 16;
    walk(root, (node) => {
        if (!holds || isType(node)) {
            holds &&= node.kind !== "Opaque";
            return false;
        }
        switch (node.kind) {
            case "TypeQuery":
                holds = node.keyword !== "typeid";
                return false;
            case "Name":
                holds = namesConstant(node, program, depth);
                return false;
            case "Call":
                holds =
                    isConstantCallee(node, program) &&
                    node.arguments.every((argument) => isConstant(argument, program, depth + 1));
                return false;
            case "Cast":
                holds = node.style !== "reinterpret" && isArithmetic(node.type, program);
                return true;
            case "Construct":
                holds = isArithmetic(node.type, program);
                return true;
            case "Unary":
                holds = node.operator !== "*" && node.operator !== "&";
                return true;
            case "Literal":
                holds = !node.text.includes("_") || node.literalKind === "character";
                return false;
            case "StringLiteral":
                holds = node.pieces.every((p) => p.kind === "Name" || p.text.endsWith('"'));
                return false;
            default:
                holds = PLAIN_KINDS.has(node.kind);
                return true;
        }
    });
    return holds;
}

const PLAIN_KINDS = new Set(["Parenthesized", "Binary", "Conditional", "InitList", "Initializer"]);

function isArithmetic(type: cpp.Type, program: Program): boolean {
    return program.category(type) === "enum" || program.arithmetic(type) !== undefined;
}

function isConstantCallee(call: cpp.Call, program: Program): boolean {
    if (call.callee.kind !== "Name") return false;
    if (call.callee.parts.some((part) => part.text === "numeric_limits")) return true;
    const callee = program.calleeOf(call);
    return callee.kind === "type" && isArithmetic(callee.type, program);
}

function namesConstant(name: cpp.Name, program: Program, depth: number): boolean {
    const { text } = lastPart(name);
    const macro = name.parts.length === 1 ? program.macroAt(text, name) : undefined;
    if (macro?.body !== undefined) {
        return macro.shape.endsWith("expression") && macro.mentions.length === 0;
    }
    const entities = program.resolve(name);
    if (entities.length === 0) return LIBRARY_CONSTANTS.test(text);
    return entities.some((entity) => {
        if (entity.kind === "Enumerator" || entity.kind === "TemplateParameter") return true;
        if (entity.kind !== "Variable" || !entity.initializer) return false;
        if (specifiersOf(entity).includes("constexpr")) return true;
        const isField = entity.parent?.parent?.kind === "ClassDeclaration";
        if (isField && !specifiersOf(entity).includes("static")) return false;
        return mayBeConstant(entity, program) && isConstant(entity.initializer, program, depth + 1);
    });
}

/** Whether the expression around `use` has to be, or may have to be, a constant. */
export function needsConstant(use: cpp.Node, program: Program): boolean {
    for (let at = use, above = at.parent; above; at = above, above = at.parent) {
        switch (above.kind) {
            case "NamePart":
            case "Case":
            case "StaticAssert":
            case "Enumerator":
            case "TemplateHead":
            case "Concept":
                return true;
            case "ArrayType":
                if (at === above.size && above.parent?.kind !== "New") return true;
                break;
            case "If":
                if (above.isConstexpr && at === above.condition) return true;
                break;
            case "Variable":
                if (at === above.bitWidth) return true;
                if (at === above.initializer && mayBeConstant(above, program)) return true;
                break;
            case "FunctionDeclaration":
                return above.specifiers.some((word) => /^const(expr|eval)$/.test(word));
        }
    }
    return false;
}
