/** Roundabout ways to write a name, a character or a type. */
import type { CodemodContext } from "../../src/codemod/api.js";
import { bareName, identifier } from "../../src/compile/tree/expressions.js";
import type * as ast from "../../src/syntax/ast.js";
import { KEYWORDS } from "../../src/syntax/tokens.js";
import { isFunction } from "../facts/file.js";
import { isNumber, knownType, standardName } from "../facts/types.js";

// __identifier__x  ->  x.  cppfront strips the prefix, so each mention stands for itself.
export function escapedName(part: ast.NamePart, cx: CodemodContext): void {
    const name = identifier(part);
    // The splitter cuts an access word off the front of a name.
    const needsEscape =
        KEYWORDS.has(name) || /^(?:\d|$|not$|public|protected|private|__identifier__)/.test(name);
    if (name === part.text || needsEscape) return;
    cx.replace({ start: part.start, end: part.start + part.text.length }, name);
}

// "\044"  ->  "$"  unless a `)` comes before it
export function escapedDollar(piece: ast.StringPiece, cx: CodemodContext): void {
    if (piece.text[0] !== '"' || piece.text !== cx.textOf(piece)) return;
    if (
        piece.interpolations.length > 0 ||
        cx.ancestorsOf(piece).some(({ kind }) => kind === "Interpolation")
    )
        return;
    const plain = piece.text.replace(/\\044|\\./g, (escape, at: number) =>
        escape === "\\044" && piece.text[at - 1] !== ")" ? "$" : escape,
    );
    cx.replace(piece, plain);
}

function traitArgument(
    type: ast.Type | undefined,
    trait: string,
    cx: CodemodContext,
): ast.TemplateArgument | undefined {
    if (type?.kind !== "NamedType" || standardName(type.name, cx) !== trait) return undefined;
    return type.name.parts.at(-1)!.templateArguments?.[0];
}

function unwrap(type: ast.Type, argument: ast.Node, prefix: string, cx: CodemodContext): void {
    cx.replace({ start: type.start, end: argument.start }, prefix);
    cx.replace({ start: argument.end, end: type.end }, "");
}

// p: std::add_pointer_t<T>  ->  p: *T  when nothing does arithmetic on it or makes it null
export function pointerTrait(
    variable: ast.ObjectDeclaration | ast.Parameter,
    cx: CodemodContext,
): void {
    const { type, initializer } = variable;
    const pointee = traitArgument(type, "add_pointer_t", cx);
    const target = knownType(pointee, cx);
    const [parent, owner] = cx.ancestorsOf(variable);
    const isLocal =
        parent!.kind === "Block" || (parent!.kind === "Signature" && isFunction(owner!));
    // In a template the trait also stops deduction.
    if (
        !isLocal ||
        !(isNumber(target) || (target?.kind === "class" && !target.declaration.templateParameters))
    )
        return;
    const isAddress = initializer?.kind === "Postfix" && initializer.operator === "&";
    const isOnlyFollowed = cx.mentionsOf(variable).every((name) => {
        const use = cx.parentOf(name)!;
        return use.kind === "Branch" || (use.kind === "Postfix" && use.operator === "*");
    });
    if (isOnlyFollowed && (isAddress || !initializer)) unwrap(type!, pointee!, "*", cx);
}

// catch (e: std::add_lvalue_reference_t<E>)  ->  catch (e: E)  when only `e.what()` is called
export function mutableHandler({ parameter }: ast.Handler, cx: CodemodContext): void {
    const caught = traitArgument(parameter.type, "add_lvalue_reference_t", cx);
    // The standard exceptions have only the const `what`.
    if (caught?.kind !== "Name" || caught.parts[0]!.text !== "std") return;
    const isOnlyAsked = cx.mentionsOf(parameter).every((name) => {
        const use = cx.parentOf(name)!;
        return use.kind === "Member" && bareName(use.name) === "what";
    });
    if (isOnlyAsked) unwrap(parameter.type!, caught, "", cx);
}
