// A small migration result with one of everything, so that reports can be tested without migrating.
import { join } from "node:path";
import { project } from "../support/project.js";

export const MARKUP =
    '</script><img src=x onerror="document.title=1"> <!-- **bold** | [a](b) @team ```';

const HEADER = `#pragma once
// ${MARKUP}
struct Node {
    int cost() const;
};

struct Flags {
    unsigned ready : 1;
};
`;

const SOURCE = `#include "node.h"
static int twice(int x) noexcept { return 2 * x; }

int Node::cost() const {
    return twice(21);
}
`;

const MERGED = `#pragma once
// ${MARKUP}
Node: @struct type = {
    cost: (this) -> int = {
        return twice(21);
    }
}

struct Flags {
    unsigned ready : 1;
};
#pragma cpp2 implementation
twice: (x: int) -> int = { return 2 * x; }
`;

const LEGACY = "void jump() {\n    goto end;\nend:;\n}\n";

export function sampleResult() {
    const root = project({
        ".git/HEAD": "",
        "inc/node.h": HEADER,
        "src/node.cpp": SOURCE,
        "src/très vieux.cpp": LEGACY,
    });
    const [header, source, merged, legacy] = [
        "inc/node.h",
        "src/node.cpp",
        "inc/node.h2",
        "src/très vieux.cpp",
    ].map((name) => join(root, name));
    const range = (file, first, last = first) => ({ file, first, last });
    const finding = (id, message, file, line, next) => ({
        id,
        message,
        next,
        file,
        line,
        column: 5,
    });
    const unit = (name, kind, outcome, tokens, ranges, rest) => ({
        name,
        kind,
        outcome,
        tokens,
        ranges,
        guards: [],
        relaxations: [],
        checks: outcome === "converted" ? ["parse", "compile"] : [],
        ...rest,
    });
    const node = unit(
        "Node",
        "class",
        "converted",
        26,
        [range(header, 3, 5), range(source, 4, 6)],
        {
            result: range(merged, 3, 7),
            guards: [finding("pin", "Keeps a variable from being moved.", source, 5)],
        },
    );
    const flags = unit("Flags", "class", "kept", 10, [range(header, 7, 9)], {
        reason: finding("bit-field", "Cpp2 has no bit-fields.", header, 8, "Use a `bool`."),
    });
    const twice = unit("twice", "function", "converted", 15, [range(source, 2)], {
        result: range(merged, 13),
        relaxations: [finding("drop-noexcept", "`noexcept` is dropped.", source, 2)],
    });
    const jump = unit("jump<T|U>", "function", "kept", 12, [range(legacy, 1, 4)], {
        reason: finding("goto", `Cpp2 has no goto {0}: ${MARKUP}`, legacy, 2, "Use a loop."),
    });
    const version = (path, text) => ({ path, bytes: Buffer.from(text) });
    return {
        root,
        files: [
            {
                path: source,
                migratedPath: merged,
                units: [twice],
                tokensBefore: 30,
                tokensLeft: 0,
                notes: ["The BOM was dropped."],
            },
            {
                path: header,
                migratedPath: merged,
                units: [node, flags],
                tokensBefore: 21,
                tokensLeft: 10,
                notes: [],
            },
            { path: legacy, units: [jump], tokensBefore: 12, tokensLeft: 12, notes: [] },
        ],
        changes: [
            { before: version(header, HEADER), after: version(merged, MERGED) },
            { before: version(source, SOURCE) },
        ],
        errors: [{ file: join(root, "src/logo.h"), message: "this is a binary file" }],
        checks: ["parse", "compile"],
        unchecked: ["cppfront was not given"],
    };
}
