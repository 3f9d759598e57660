/**
 * C++ cannot be parsed without knowing which names are types and templates, and tree-sitter does
 * not know. Each check here compares one of its guesses with the index, and on a wrong one leaves
 * a hint that admits only the right reading.
 */
import { wordSet } from "../../support/word-set.js";
import type { Syntax } from "./grammar.js";
import { unsupported } from "./reader.js";
import type { NameKind, Reader } from "./reader.js";
import { AS_INITIALIZER, PREFIX } from "./stand-ins.js";
import { CAST_WORDS } from "./words.js";

const AS_EXPRESSION = { before: PREFIX };
const AS_TYPE = { before: "const" };
/** After `(x)`, these continue an expression as well as they start the operand of a cast. */
const AMBIGUOUS_AFTER_PARENTHESES = wordSet("( * & + - && ++ --");

export function isTypeKind(kind: NameKind | undefined): boolean {
    return kind === "type" || kind === "type-template";
}

export function isValueKind(kind: NameKind | undefined): boolean {
    return kind !== undefined && !isTypeKind(kind);
}

function hasAtTopLevel(r: Reader, open: number, close: number, texts: string[]): boolean {
    for (let at = open + 1; at < close; at = r.skip(at) + 1) {
        const isReference = r.text(at) === "&&" && /^(?:[>,]|\.\.\.)$/.test(r.text(at + 1));
        if (texts.includes(r.text(at)) && !isReference) return true;
    }
    return false;
}

function isMemberName(r: Reader, first: number): boolean {
    return r.text(first - 1) === "." || r.text(first - 1) === "->";
}

/** `i < n && j > -1` read as the template `i<n && j>`. The name runs from `first` to the `<`. */
export function checkTemplateArguments(r: Reader, first: number, node: Syntax): void {
    const list = node.children[1]!;
    const isExpression = node.type !== "template_type";
    if (!r.isIdentifier(list.first - 1) || r.text(list.first - 2) === "template") return;
    const kind = isMemberName(r, first) ? undefined : r.kindAt(first, list.first - 1);
    const next = r.text(list.last + 1);
    const isShifted =
        next === ">" &&
        (r.at(list.last + 2).kind === "number" || isValueKind(r.kindAt(list.last + 2)));
    const isUncalled = isMemberName(r, first) && next !== "(" && next !== "::";
    const isComparison = kind
        ? kind === "value"
        : isUncalled ||
          (isShifted && isExpression) ||
          hasAtTopLevel(r, list.first, list.last, ["&&", "||", "?", "<<"]);
    if (isComparison) r.correct(list.first, { instead: "<=" });
}

/** `f<N>(x)` read as two comparisons. The name before the `<` starts at `first`. */
export function checkLessThan(r: Reader, first: number, operator: number): void {
    if (r.at(operator).hint) return;
    const close = r.endOfAngles(operator);
    if (close < 0) return;
    const kind = isMemberName(r, first) ? undefined : r.kindAt(first, operator - 1);
    const isTemplate = kind
        ? kind !== "value"
        : r.text(close + 1) === "(" &&
          r.text(close - 1) !== ">" &&
          !hasAtTopLevel(r, operator, close, ["&&", "||", "?", "<<", ","]);
    if (isTemplate) r.correct(operator, { instead: "<", after: "int ," });
}

/** `array<int, N>` with `N` read as a type. */
export function checkTypeArgument(r: Reader, argument: Syntax): void {
    if (r.text(argument.first - 1) === "typename") return;
    if (isValueKind(r.kindAt(argument.first))) r.correct(argument.first, AS_EXPRESSION);
}

/** `(a) * b` or `(f(x)) - 1` read as a cast. */
export function checkCast(r: Reader, type: Syntax): void {
    if (!AMBIGUOUS_AFTER_PARENTHESES.has(r.text(type.last + 2))) return;
    const declarator = type.children.at(-1)!;
    const isCallOrElement =
        /^abstract_(?:function|array)/.test(declarator.type) &&
        declarator.children[0]?.type !== "abstract_parenthesized_declarator";
    const kind = r.kindAt(type.first);
    if (isCallOrElement || isValueKind(kind)) r.correct(type.first, AS_EXPRESSION);
    const isBareName = r.endOfName(type.first) === type.last && r.text(type.last) !== ">";
    if (!kind && isBareName && r.text(type.first - 1) !== "typename") unsupported();
}

/** `(T)-x` read as a subtraction, or `(T)(x)` as a call. */
export function checkParentheses(r: Reader, node: Syntax): void {
    if (!AMBIGUOUS_AFTER_PARENTHESES.has(r.text(node.last + 1))) return;
    if (r.endOfName(node.first + 1) !== node.last - 1) return;
    const kind = r.kindAt(node.first + 1);
    if (isTypeKind(kind)) r.correct(node.first + 1, AS_TYPE);
    // Either reading compiles for some meaning of the name, so neither may be assumed.
    if (!kind && r.text(node.last + 1) !== "(") unsupported();
}

/** `a * b;` read as a declaration, and Qt's `emit changed(x);`. */
export function checkDeclarationStatement(r: Reader, node: Syntax): void {
    if (r.text(node.first - 1) === "typename") return;
    const kind = r.kindAt(node.first);
    if (kind === "value" || kind === "value-template") r.correct(node.first, AS_EXPRESSION);
    if (!kind && /^(?:emit|Q_EMIT)$/.test(r.text(node.first))) unsupported("macro-syntax");
}

/** `T (*p)(int);`, `T (x);` or `T * p = q;` read as an expression. */
export function checkExpressionStatement(r: Reader, first: number): void {
    const isBuiltin = r.at(first).kind === "keyword" && r.text(first + 1) === "(";
    const after = isBuiltin ? first + 1 : r.endOfName(first) + 1;
    if (after <= first) return;
    const close = r.skip(after);
    const isDeclarator =
        r.text(after) === "("
            ? r.isIdentifier(close - 1) &&
              /^[;=([]$/.test(r.text(close + 1)) &&
              (close === after + 2 || (close === after + 3 && /^[*&]$/.test(r.text(after + 1))))
            : /^(?:\*|&&?)$/.test(r.text(after));
    if (!isDeclarator) return;
    const isType = isBuiltin
        ? /^(?:int|char|double|float|bool|long|unsigned)$/.test(r.text(first))
        : isTypeKind(r.kindAt(first));
    const isVoidPointer =
        r.text(first) === "void" && close === after + 3 && r.text(close + 1) !== ";";
    if (isType || isVoidPointer) r.correct(first, AS_TYPE);
}

/** `T x(y);` read as a function. In a block, names that we do not know are taken for values. */
export function checkParameters(r: Reader, list: Syntax, isInBlock: boolean): void {
    const isArgument = (parameter: Syntax): boolean => {
        if (r.at(parameter.first).kind === "keyword")
            return CAST_WORDS.has(r.text(parameter.first));
        if (r.text(parameter.first - 1) === "typename") return false;
        const afterName = r.endOfName(parameter.first) + 1;
        if (r.isIdentifier(afterName) || r.at(afterName).kind === "keyword") return false;
        const kind = r.kindAt(parameter.first);
        return kind ? isValueKind(kind) : isInBlock && !/^[*&]+$/.test(r.text(parameter.last));
    };
    if (list.children.some(isArgument)) r.correct(list.first, AS_INITIALIZER);
}
