/** What a template's types can be, where every instantiation is in sight. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { isStandardHeader } from "../../src/cpp/project/includes.js";
import { findAll, isType, lastPart } from "../../src/cpp/walk.js";
import { memoized } from "../unit-state.js";
import { isConstType } from "./entities.js";
import {
    WRAPPERS,
    hasDefaultConstructor,
    isContainer,
    isHandWrittenCopyOrDestructor,
    isHeader,
    isPlainValue,
    isStream,
} from "./value-types.js";

const INCLUDE_LINE = /^[ \t]*#[ \t]*include\b.*/gm;
/** Library types whose moves show. */
const OWNER = /_ptr\b|\b(?:make|allocate)_(?:shared|unique)|stream\s*>|\bfunction\s*<|_future\b/;
/** Ways for a template parameter, or a member of one, to be a reference. */
const REFERENCE_ARGUMENT = /&\s*[>,;]|\bdecltype\b|::\s*\w*reference/;

/** Whether a call of it could tell an rvalue from an lvalue. */
function mindsRvalues(declaration: cpp.FunctionDeclaration, program: Program): boolean {
    const { parameters, qualifiers, role } = declaration;
    if (declaration.definedAs === "default") return false;
    if (isHandWrittenCopyOrDestructor(declaration, program)) return true;
    const references = parameters
        .map(({ type }) => program.expand(type))
        .filter((type) => type.kind === "ReferenceType");
    if (references.some(({ isRvalue }) => isRvalue) || qualifiers.includes("&&")) return true;
    const name = lastPart(declaration.name).text;
    if (role !== "conversion" && !/^operator[-+*/%^&|~]$/.test(name)) return false;
    if (program.ownerOf(declaration) && !qualifiers.includes("const")) return true;
    return references.some((type) => !isConstType(type, program) && !isStream(type, program));
}

const bringsOnlyPlainValues = memoized((file: cpp.File, program: Program): boolean => {
    const code = file.text.replace(INCLUDE_LINE, "");
    if (OWNER.test(code) || REFERENCE_ARGUMENT.test(code)) return false;
    return findAll(file, "FunctionDeclaration", "Directive", "Opaque").every((node) => {
        if (node.kind === "FunctionDeclaration") return !mindsRvalues(node, program);
        if (node.kind === "Opaque") return node.what === "requires-expression";
        return (
            node.keyword !== "include" ||
            program.includedBy(node) !== undefined ||
            isStandardHeader(node.argument)
        );
    });
});

/** Code that is not here can instantiate the templates of a file that it includes. */
export const instantiatesPlainly = memoized(
    (file: cpp.File, program: Program): boolean =>
        !isHeader(file) &&
        program.includersOf(file).length === 0 &&
        [file, ...program.includesOf(file)].every((each) => bringsOnlyPlainValues(each, program)),
);

/** As `isPlainValue`, counting a template's types as plain where no other kind is in sight. */
export function isPlainAt(type: cpp.Type | undefined, place: cpp.Node, program: Program): boolean {
    if (isPlainValue(type, program)) return true;
    const isOpen = (inner: cpp.TemplateArgument): boolean => {
        if (!isType(inner) || isPlainValue(inner, program)) return true;
        if (program.category(inner) === "dependent") return true;
        const library = program.libraryClass(inner);
        return (
            !!library &&
            (isContainer(library.name) || WRAPPERS.has(library.name)) &&
            library.arguments.every(isOpen)
        );
    };
    return (
        type !== undefined && isOpen(type) && instantiatesPlainly(program.fileOf(place), program)
    );
}

/** Whether every class in sight can be made without arguments, so a template's types can. */
export const allHaveDefaults = memoized((file: cpp.File, program: Program): boolean =>
    [file, ...program.includesOf(file)].every((each) =>
        findAll(each, "ClassDeclaration").every(hasDefaultConstructor),
    ),
);
