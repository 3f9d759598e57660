import { loadProgram } from "../../src/cpp/index.js";
import { nameText, typeText } from "../../src/cpp/type-text.js";
import { children, isType, walk } from "../../src/cpp/walk.js";

/** A program of one text, or of several by file name. */
export function load(files, options?) {
    const entries = typeof files === "string" ? [["main.cpp", files]] : Object.entries(files);
    return loadProgram(
        entries.map(([name, text]) => ({ path: `/project/${name}`, text })),
        options,
    );
}

/** The outermost node after a marker comment such as `/*a*\/`, or the one of a given kind. */
export function marked(program, marker, kind?) {
    const comment = `/*${marker}*/`;
    const file = program.files.find((each) => each.text.includes(comment));
    const start = file.text.indexOf(comment) + comment.length;
    let found;
    walk(file, (node) => {
        const fits = kind ? node.kind === kind : !/Statement$|^Initializer$/.test(node.kind);
        if (node.start === start && fits) found ??= node;
    });
    if (!found) throw new Error(`No node at ${comment}`);
    return found;
}

/** The marker that stands before a node, its name or its declaration. */
export function markerOf(program, node) {
    const { text } = program.fileOf(node);
    const starts = [node.name?.start, node.start, node.end - (node.name?.length ?? 0)];
    return starts
        .map((start) => /\/\*(\w+)\*\/$/.exec(text.slice(0, start ?? 0))?.[1])
        .find(Boolean);
}

export const show = (program, type) => type && typeText(type, program.textOf);

const DETAILS = ["operator", "style", "keyword", "role", "definedAs", "what", "label", "form"];
const LISTS = ["specifiers", "attributes", "qualifiers", "designators", "names"];

/** A tree on one line: `(Kind details children)`, with names and types as C++. */
export function outline(program, node) {
    if (node.kind === "Name") {
        const values = node.parts
            .flatMap((part) => part.templateArguments ?? [])
            .filter((each) => !isType(each));
        return nameText(node, program.textOf) + (values.length > 0 ? `/${values.length}v` : "");
    }
    if (node.kind === "Literal" || node.kind === "StringPiece") return node.text;
    if (isType(node) && node.kind !== "Opaque") return `<${show(program, node)}>`;
    const below = children(node).map((child) => outline(program, child));
    if (node.kind === "ExpressionStatement" || node.kind === "Initializer") return below.join(" ");
    const words = [
        node.kind === "Binary" || node.kind === "Assignment" ? [] : node.kind,
        DETAILS.map((key) => node[key]).filter((value) => value && value !== "function"),
        LISTS.flatMap((key) => node[key] ?? []),
        typeof node.name === "string" ? node.name : [],
        node.isPostfix ? "postfix" : [],
    ];
    return `(${[...words.flat(), ...below].join(" ")})`;
}
