/** What keeps a whole file in C++, whatever its declarations are. */
import type * as cpp from "../cpp/ast.js";
import { walk } from "../cpp/walk.js";
import { isCpp2 } from "./layout/merge.js";
import type { Refusal, View } from "./model.js";
import { REASONS } from "./reasons.js";
import type { Workspace } from "./workspace.js";

/** Macros that change what the standard headers declare or how they lay out their types. */
const LIBRARY_SWITCH =
    /^(?:_GLIBCXX_\w+|_LIBCPP_\w+|_HAS_\w+|__STDC_WANT_\w+|_(?:FILE_OFFSET|TIME)_BITS|_(?:POSIX_C|POSIX|XOPEN|FORTIFY|DARWIN_C)_SOURCE|_ITERATOR_DEBUG_LEVEL|_SECURE_SCL)$/;

/** These only matter to Microsoft's library, and the compiler says so when they are missed. */
const MICROSOFT_SWITCH = /^(?:_USE_MATH_DEFINES|_CRT_\w+|_SCL_\w+)$/;

/** Functions of the C library whose names people give to globals. */
const C_FUNCTIONS = new Set(
    "y0 y1 yn j0 j1 jn gamma index rindex time clock signal link pipe read write sleep pause exp log pow sin cos tan floor ceil round remainder".split(
        " ",
    ),
);

export interface FileVerdict {
    refusal?: Refusal;
    notes: string[];
}

export function checkFile(view: View, workspace: Workspace): FileVerdict {
    // What is Cpp2 already has the runtime header in front of it.
    if (isCpp2(view.source.path)) return { notes: [] };
    const file = workspace.fileOf(view);
    const directives = directivesOf(file);
    const lastInclude = directives.findLastIndex((directive) => directive.keyword === "include");
    const switches = directives
        .slice(0, Math.max(lastInclude, 0))
        .filter((it) => it.keyword === "define");
    const notes = switches
        .filter((it) => MICROSOFT_SWITCH.test(macroName(it)))
        .map(
            (it) =>
                `For Microsoft's compiler, define ${macroName(it)} on the command line: Cpp2's runtime header now comes before it.`,
        );

    const configuring =
        switches.find((it) => LIBRARY_SWITCH.test(macroName(it))) ?? lostNdebug(directives);
    if (configuring) {
        return {
            notes,
            refusal: {
                about: REASONS.libraryMacro,
                at: configuring,
                detail: macroName(configuring),
            },
        };
    }
    const clash = file.declarations
        .flatMap((it) => (it.kind === "Variables" ? it.variables : []))
        .find(({ name }) => name?.parts.length === 1 && C_FUNCTIONS.has(name.parts[0]!.text));
    const detail = clash?.name?.parts[0]?.text;
    return { notes, refusal: clash && { about: REASONS.runtimeClash, at: clash, detail } };
}

export function directivesOf(file: cpp.File): cpp.Directive[] {
    const directives: cpp.Directive[] = [];
    walk(file, (node) => {
        if (node.kind === "Directive") directives.push(node);
        return node.kind === "File" || node.kind === "ConditionalGroup";
    });
    return directives;
}

function macroName({ argument }: cpp.Directive): string {
    return /\w*/.exec(argument.trim())![0];
}

/** `assert` follows NDEBUG afresh at each `#include <cassert>`, but not through other headers. */
function lostNdebug(directives: cpp.Directive[]): cpp.Directive | undefined {
    const at = directives.findLastIndex(
        (it) => /^(?:define|undef)$/.test(it.keyword) && macroName(it) === "NDEBUG",
    );
    const includes = directives.slice(at + 1).filter((it) => it.keyword === "include");
    const isRenewed = includes.some((it) => /[<"](?:cassert|assert\.h)[>"]/.test(it.argument));
    return at === -1 || includes.length === 0 || isRenewed ? undefined : directives[at];
}
