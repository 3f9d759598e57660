/** Whether two types are the same. */
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { isSpecialization } from "../names/found.js";
import { identifierOf, lastPart } from "../walk.js";
import { isSameNumber, numberKey } from "./arithmetic.js";
import { parameterMeaning } from "./meaning.js";
import { bindingsOf, substitute } from "./substitute.js";
import { isOpen, partsOf, unqualified, withoutReference } from "./type.js";
import type { ClassTy, Ty } from "./type.js";

/** Unset stands for "cannot tell". */
export type Verdict = boolean | undefined;

export function all(verdicts: Verdict[]): Verdict {
    return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

function sameParts(a: Ty, b: Ty): Verdict {
    const [left, right] = [partsOf(a), partsOf(b)];
    if (left.length !== right.length) return undefined;
    return all(left.map((part, index) => sameType(part, right[index]!)));
}

function sameUnqualified(a: Ty, b: Ty): Verdict {
    if (a.kind === "number" && b.kind === "number") return isSameNumber(a, b);
    if (a.kind === "value" && b.kind === "value") {
        if (a.value !== undefined && b.value !== undefined) return a.value === b.value;
        return a.expression && a.expression === b.expression ? true : undefined;
    }
    if (a.kind === "parameter" && b.kind === "parameter")
        return a.declaration === b.declaration || undefined;
    if (a.kind === "dependent" && b.kind === "dependent") {
        return (a.member !== "" && a.member === b.member && sameParts(a, b)) || undefined;
    }
    if (a.kind === "unknown" && b.kind === "unknown")
        return (a.written && a.written === b.written) || undefined;
    if (isOpen(a) || isOpen(b)) return undefined;
    if (a.kind !== b.kind) return false;
    if (a.kind === "member-pointer") return undefined;
    if (a.kind === "lambda") return a.node === (b as typeof a).node;
    if (a.kind === "reference" && a.isRvalue !== (b as typeof a).isRvalue) return false;
    if (
        (a.kind === "class" || a.kind === "enum") &&
        a.declaration !== (b as typeof a).declaration
    ) {
        // Forward declarations, or a template and its specialisation.
        return identifierOf(a.declaration) === identifierOf((b as typeof a).declaration) &&
            !(isDefined(a.declaration) && isDefined((b as typeof a).declaration))
            ? undefined
            : false;
    }
    if (a.kind === "class" && a.declaration.template && !a.arguments) return undefined;
    return sameParts(a, b);
}

function isDefined(declaration: cpp.ClassDeclaration | cpp.EnumDeclaration): boolean {
    if (declaration.kind === "EnumDeclaration") return declaration.enumerators !== undefined;
    return declaration.members !== undefined && !isSpecialization(declaration);
}

export function sameType(a: Ty, b: Ty): Verdict {
    const same = sameUnqualified(a, b);
    if (!a.isConst === !b.isConst && !a.isVolatile === !b.isVolatile) return same;
    return isOpen(a) || isOpen(b) ? undefined : false;
}

/** The same, apart from top-level `const` and references. */
export function sameObjectType(a: Ty, b: Ty): Verdict {
    return sameUnqualified(withoutReference(a), withoutReference(b));
}

function writtenKey(m: Model, node: cpp.Node | undefined): string {
    if (node?.kind === "NamedType" && !lastPart(node.name).templateArguments)
        return lastPart(node.name).text;
    const text = node && m.findFile(node)?.text.slice(node.start, node.end);
    return text?.replace(/\s+|\bconst\b/g, "") ?? "?";
}

/** Equal for two spellings of a type in declarations of one function. */
function typeKey(m: Model, type: Ty): string {
    let own: string = type.kind;
    if (type.kind === "number") own = numberKey(type);
    else if (type.kind === "reference") own = type.isRvalue ? "&&" : "&";
    else if (type.kind === "dependent") own = type.member;
    else if (type.kind === "class" || type.kind === "enum")
        own = identifierOf(type.declaration) ?? `${type.declaration.start}`;
    else if (type.kind === "value") own = type.value?.toString() ?? writtenKey(m, type.expression);
    else if (type.kind === "unknown" || type.kind === "member-pointer")
        own = writtenKey(m, type.written);
    else if (type.kind === "parameter") {
        own = `#${(type.declaration.parent as cpp.TemplateHead).parameters.indexOf(type.declaration)}`;
    }
    const scope = type.kind === "class" || type.kind === "enum" ? scopeKey(type.declaration) : "";
    const parts = partsOf(type).map((part) => typeKey(m, part));
    return `${type.isConst ? "const " : ""}${type.isVolatile ? "volatile " : ""}${scope}${own}<${parts}>`;
}

function scopeKey(node: cpp.Node): string {
    const above = node.parent;
    if (!above) return "";
    const isEnumInClass = node.kind === "EnumDeclaration" && above.kind === "ClassDeclaration";
    const names =
        above.kind === "Namespace" ? above.names : isEnumInClass ? [identifierOf(above)] : [];
    return scopeKey(above) + names.map((name) => `${name}::`).join("");
}

function parametersOf(m: Model, declaration: cpp.FunctionDeclaration, owner?: ClassTy): Ty[] {
    const bindings = bindingsOf(owner);
    return declaration.parameters.map((each) =>
        unqualified(substitute(m, parameterMeaning(m, each), bindings)),
    );
}

function qualifierKey(declaration: cpp.FunctionDeclaration): string {
    return declaration.qualifiers.filter((word) => /^(?:const|volatile|&&?)$/.test(word)).join(" ");
}

/** The template parameters of the function itself, rather than those of its class. */
export function ownHead({ template, name }: cpp.FunctionDeclaration): cpp.TemplateHead | undefined {
    const isOfClass =
        !template?.outer && name.parts.slice(0, -1).some((part) => part.templateArguments);
    return isOfClass ? undefined : template;
}

/** Function templates may differ in their heads, constraints or return types alone. */
function templateKey(m: Model, declaration: cpp.FunctionDeclaration): string {
    const head = ownHead(declaration);
    if (!head) return "";
    const parameters = head.parameters.map((each) => writtenKey(m, each.type ?? each.constraint));
    const condition = /enable_if.*/.exec(writtenKey(m, declaration.returns)) ?? "";
    return `<${parameters}>${writtenKey(m, head.requires ?? declaration.requires)}${condition}`;
}

/** Tells overloads apart. With `owner`, the class's template arguments are put in. */
export function signatureKey(
    m: Model,
    declaration: cpp.FunctionDeclaration,
    owner?: ClassTy,
): string {
    const compute = (): string => {
        const parameters = parametersOf(m, declaration, owner).map((type) => typeKey(m, type));
        const list = `(${parameters}${declaration.isVariadic ? "..." : ""})`;
        return list + qualifierKey(declaration) + templateKey(m, declaration);
    };
    return owner ? compute() : m.remember("signature", declaration, compute, "");
}

/** Whether two methods might have one signature although their keys differ. */
export function mayHaveSameParameters(
    m: Model,
    a: cpp.FunctionDeclaration,
    b: cpp.FunctionDeclaration,
    ownerOfA: ClassTy,
    ownerOfB: ClassTy,
): boolean {
    const [left, right] = [parametersOf(m, a, ownerOfA), parametersOf(m, b, ownerOfB)];
    if (left.length !== right.length || qualifierKey(a) !== qualifierKey(b)) return false;
    return left.every((type, index) => sameType(type, right[index]!) !== false);
}
