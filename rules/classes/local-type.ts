// Cpp2 has no types inside functions. One that needs nothing from its function can stand just
// before it: private in the class, or in an unnamed namespace.
import type * as cpp from "../../src/cpp/ast.js";
import { enclosing, findAll, identifierOf } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isInside } from "../analysis/entities.js";
import { defineRule, type Context } from "../api.js";
import {
    declaredBy,
    filesSeeing,
    functionAround,
    isHeader,
    namesStartingWith,
} from "../namespaces/project.js";
import { perUnit } from "../unit-state.js";
import { declineUnsupported } from "../unsupported.js";
import { convertClass } from "./class.js";
import { classAround } from "./model.js";

type LocalType = cpp.ClassDeclaration | cpp.EnumDeclaration;

const state = perUnit(() => ({
    hoisted: [] as cpp2.Declaration[],
    open: new Set<cpp.Node>(),
    includes: new Set<string>(),
}));

/** The class's file can name this part of the library, if need be with the body's `#include`. */
function reachesLibrary(name: cpp.Name, visible: cpp.File[], cx: Context): boolean {
    const [first, second] = name.parts.map(({ text }) => text);
    if (first !== "std") return first?.endsWith("_t") ?? false;
    const source = cx.program.fileOf(name);
    const include = `#include <${second}>`;
    if (visible.includes(source) || visible.some(({ text }) => text.includes(`std::${second}`)))
        return true;
    if (!source.text.includes(include) || enclosing(cx.unit.declaration, "Namespace")) return false;
    if (!state(cx).includes.has(include)) cx.keepAbove(include);
    state(cx).includes.add(include);
    return true;
}

/** Where its declaration lands, the type can see all that it names, and hides nothing. */
function canMove(type: LocalType, holder: cpp.FunctionDeclaration, cx: Context): boolean {
    const { program } = cx;
    const home = program.fileOf(cx.unit.declaration);
    const visible = [home, ...program.includesOf(home)];
    const isReachable = (name: cpp.Name): boolean => {
        const found = program.resolve(name);
        if (found.some((entity) => isInside(entity, holder) && !isInside(entity, type)))
            return false;
        if (holder === cx.unit.declaration || functionAround(name) !== holder) return true;
        // A method's type is declared with the class, perhaps long before the method's body.
        if (found.length === 0) return reachesLibrary(name, visible, cx);
        return found
            .flatMap((entity) => program.redeclarations(entity))
            .some((entity) => {
                const file = program.fileOf(entity);
                const isEarlier = file !== home || entity.start < cx.unit.declaration.end;
                return isInside(entity, type) || (visible.includes(file) && isEarlier);
            });
    };
    const isUnique = (entity: cpp.Entity): boolean => {
        const name = identifierOf(entity);
        return (
            name === undefined ||
            (program.lookup(name, holder).length === 0 &&
                filesSeeing(home, program).every((file) =>
                    namesStartingWith(name, file).every((use) =>
                        isInside(use, type.parent ?? type),
                    ),
                ))
        );
    };
    return (
        findAll(holder, "Using").length === 0 &&
        findAll(type, "Name").every(isReachable) &&
        declaredBy(type).every(isUnique)
    );
}

function hoist(type: LocalType, cx: Context): [] {
    const holder = enclosing(type, "FunctionDeclaration");
    const isFree = holder === cx.unit.declaration;
    const isFit =
        holder &&
        !holder.template &&
        !(isFree && isHeader(cx.program.fileOf(holder))) &&
        (isFree || type.kind === "ClassDeclaration") &&
        canMove(type, holder, cx);
    if (!isFit) declineUnsupported(type, cx);

    if (type.kind === "ClassDeclaration") {
        state(cx).hoisted.push(convertClass(type, cx));
    } else {
        const text = cx.program.textOf(type);
        cx.keepAbove(type.name ? `namespace {\n${text}\n}` : text);
    }
    return [];
}

/** Converts a function as usual, and puts the types that were local to it in front. */
function withLocalTypes(
    node: cpp.FunctionDeclaration,
    cx: Context,
): (cpp2.Declaration | cpp2.Using)[] | undefined {
    const { hoisted, open } = state(cx);
    if (open.has(node)) return undefined;
    open.add(node);
    const before = hoisted.length;
    const converted = cx.declaration(node);
    const types = hoisted.splice(before);
    if (types.length === 0) return converted;

    if (classAround(node) ?? cx.program.ownerOf(node)) {
        for (const type of types) type.access = "private";
        return [...types, ...converted];
    }
    const unnamed = build.node("NamespaceDeclaration", { name: build.part("_"), members: types });
    return [cx.from(cx.originsOf(types[0] ?? unnamed)[0] ?? node, unnamed), ...converted];
}

export default defineRule({
    id: "hoist-local-type",
    group: "functions",
    summary: "Move a type that is local to a function out in front of it",
    example: {
        cpp: "int sum() {\n    struct Pair {\n        int a, b;\n    };\n    Pair pair{1, 2};\n    return pair.a + pair.b;\n}\n",
        cpp2: "_: namespace = {\n    Pair: @cpp1_rule_of_zero type = {\n        public a: int;\n        public b: int;\n    }\n}\nsum: () -> int = {\n    pair: Pair = (1, 2);\n    return pair.a + pair.b;\n}\n",
    },
    declaration: { FunctionDeclaration: withLocalTypes },
    statement: { ClassDeclaration: hoist, EnumDeclaration: hoist },
});
