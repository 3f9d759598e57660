// A class that spells out what `@interface`, `@polymorphic_base` or `@value` would add, and meets
// what it requires, gets the metafunction instead.
import { type CodemodContext, defineCodemod } from "../src/codemod/api.js";
import {
    functionsOf,
    specialRole,
    subobjectsOf,
    thatOf,
    thisOf,
} from "../src/compile/tree/declarations.js";
import { bareName } from "../src/compile/tree/expressions.js";
import type * as ast from "../src/syntax/ast.js";
import { tokenize } from "../src/syntax/lexer.js";

type Method = ast.FunctionDeclaration;

interface Idiom {
    metafunction: string;
    /** The members that it generates. */
    generated: Method[];
}

/** A class's functions, by the part they play. */
interface Shape {
    written: string[];
    methods: Method[];
    destructor?: Method;
    defaultConstructor?: Method;
    /** Every `operator=` that takes `that`. */
    copiers: Method[];
}

export default defineCodemod({
    id: "metafunctions",
    summary: "Mark classes that already are an `@interface`, a `@polymorphic_base` or a `@value`",
    visit: {
        TypeDeclaration(node, cx) {
            const shape = shapeOf(node);
            const idiom =
                asInterface(node, shape) ?? asPolymorphicBase(shape) ?? asValue(shape, cx);
            if (!idiom) return;
            writeMetafunction(node, idiom.metafunction, cx);
            removeMembers(node, idiom.generated, cx);
            if (idiom.metafunction !== "interface") return;
            for (const method of shape.methods.filter((it) => !idiom.generated.includes(it))) {
                const { start, specifier } = thisOf(method)!;
                if (specifier === "virtual" && method !== shape.destructor) {
                    cx.remove({ start, end: start + specifier.length });
                }
            }
        },
    },
});

function shapeOf(type: ast.TypeDeclaration): Shape {
    const methods = functionsOf(type);
    const special = methods.filter((method) => specialRole(method));
    return {
        written: type.metafunctions?.map((name) => bareName(name) ?? "") ?? [],
        methods,
        destructor: special.find((method) => specialRole(method) === "destructor"),
        defaultConstructor: special.find(
            (method) =>
                specialRole(method) === "constructor" && method.signature.parameters.length === 1,
        ),
        copiers: special.filter(thatOf),
    };
}

const isPublic = ({ access = "public" }: Method): boolean => access === "public";
const isVirtual = (method: Method): boolean =>
    (thisOf(method)?.specifier ?? "implicit") !== "implicit";

/** Written just as a metafunction would write it. */
function isPlain(method: Method | undefined, specifier?: ast.ThisSpecifier): method is Method {
    if (!method || thisOf(method)?.specifier !== specifier) return false;
    const { body, signature, isConstexpr, templateParameters, requires } = method;
    const isEmpty = body === undefined || (body.kind === "Block" && body.statements.length === 0);
    const hasExtras = isConstexpr || templateParameters || requires || signature.throws;
    return isEmpty && !hasExtras && signature.contracts.length === 0;
}

function isCopyConstructor(method: Method): boolean {
    return specialRole(method) === "constructor" && (thatOf(method)?.passing ?? "in") === "in";
}

function asInterface(type: ast.TypeDeclaration, shape: Shape): Idiom | undefined {
    const { written, methods, destructor, defaultConstructor, copiers } = shape;
    const generated = [
        ...(isPlain(destructor, "virtual") && isPublic(destructor) ? [destructor] : []),
        ...(isPlain(defaultConstructor) ? [defaultConstructor] : []),
        ...copiers.filter(
            (it) => isPlain(it) && isCopyConstructor(it) && it.access === "protected",
        ),
    ];
    const rest = methods.filter((method) => !generated.includes(method));
    const isPureVirtual = (method: Method): boolean =>
        thisOf(method)?.specifier === "virtual" &&
        !method.body &&
        isPublic(method) &&
        !specialRole(method);
    const fits =
        written.every((name) => name === "cpp1_rule_of_zero" || name === "polymorphic_base") &&
        (destructor !== undefined || written.includes("polymorphic_base")) &&
        subobjectsOf(type).length === 0 &&
        rest.length > 0 &&
        rest.every(isPureVirtual);
    return fits ? { metafunction: "interface", generated } : undefined;
}

function asPolymorphicBase({ written, methods, destructor, copiers }: Shape): Idiom | undefined {
    if (written.length > 0 || copiers.length > 0 || !destructor) return undefined;
    const isSafeToDelete = isPublic(destructor)
        ? thisOf(destructor)!.specifier === "virtual"
        : destructor.access === "protected" && !isVirtual(destructor);
    const hasVirtual = methods.some((method) => thisOf(method)?.specifier === "virtual");
    if (!isSafeToDelete || !hasVirtual) return undefined;
    const generated = isPlain(destructor, "virtual") ? [destructor] : [];
    return { metafunction: "polymorphic_base", generated };
}

const VALUES = new Map([
    ["std::strong_ordering", "value"],
    ["std::weak_ordering", "weakly_ordered_value"],
    ["std::partial_ordering", "partially_ordered_value"],
]);

function asValue(shape: Shape, cx: CodemodContext): Idiom | undefined {
    const { written, methods, destructor, defaultConstructor, copiers } = shape;
    const has = (...names: string[]): boolean => written.some((name) => names.includes(name));
    const [comparison, overload] = methods.filter(({ name }) => name.text === "operator<=>");
    const returns = comparison?.signature.returns;
    const ordering = returns ? cx.textOf(returns) : has("ordered") ? "std::strong_ordering" : "";
    const metafunction = VALUES.get(ordering);
    const copy = copiers.find(isCopyConstructor);
    const fits =
        written.every((name) => ["copyable", "ordered", "basic_value"].includes(name)) &&
        (copy !== undefined || has("copyable", "basic_value")) &&
        (defaultConstructor !== undefined || has("basic_value")) &&
        !methods.some((method) => isVirtual(method) || method.access === "protected") &&
        (!destructor || isPublic(destructor));
    if (!metafunction || overload || !fits) return undefined;
    const generated = [
        defaultConstructor,
        // The others would still need it beside them.
        copiers.length === 1 ? copy : undefined,
        comparison && !comparison.body && thatOf(comparison) ? comparison : undefined,
    ];
    return { metafunction, generated: generated.filter((it) => isPlain(it)).filter(isPublic) };
}

function writeMetafunction(type: ast.TypeDeclaration, name: string, cx: CodemodContext): void {
    const [colon, next] = tokenize(cx.file.text, type.name.end, type.members[0]!.start).tokens;
    const end = type.metafunctions?.at(-1)!.end;
    if (end !== undefined) cx.replace({ start: next!.start, end }, `@${name}`);
    else cx.insertBefore(next!, `${colon!.end === next!.start ? " " : ""}@${name} `);
}

/** Takes one blank line along, where two would otherwise meet or one would touch a brace. */
function removeMembers(type: ast.TypeDeclaration, removed: Method[], cx: CodemodContext): void {
    const { members } = type;
    const isRemoved = (index: number): boolean => removed.some((it) => it === members[index]);
    const gapAfter = (index: number): string =>
        cx.textOf({
            start: members[index]?.end ?? cx.file.text.lastIndexOf("{", members[0]!.start) + 1,
            end: members[index + 1]?.start ?? type.end - 1,
        });
    const isBlank = (gap: string): boolean => /^\s*\n\s*\n\s*$/.test(gap);
    for (let first = 0; first < members.length; first++) {
        if (!isRemoved(first)) continue;
        let last = first;
        while (isRemoved(last + 1) && gapAfter(last).trim() === "") last++;
        const span = { start: members[first]!.start, end: members[last]!.end };
        const [before, after] = [gapAfter(first - 1), gapAfter(last)];
        if (isBlank(after) && (first === 0 || isBlank(before))) {
            cx.replace({ ...span, end: span.end + after.length }, "");
        } else if (isBlank(before) && last === members.length - 1) {
            cx.replace({ ...span, start: span.start - before.length }, "");
        } else {
            cx.remove(span);
        }
        first = last;
    }
}
