import type * as cpp from "../../src/cpp/ast.js";
import { enclosing } from "../../src/cpp/walk.js";
import { defineRule, type Context } from "../api.js";

/** `[[fallthrough]];`, or a macro that is named after it and holds no code. */
function dropMarker(node: cpp.Statement, cx: Context): [] | undefined {
    if (!enclosing(node, "Switch")) return undefined;
    const text = cx.program.textOf(node);
    const name = /^(\w*FALL_?THROUGH\w*)\s*;?$/i.exec(text)?.[1];
    const macro = name === undefined ? undefined : cx.program.macroAt(name, node);
    const spelling = macro ? macro.body?.trim() : text.replace(/\s*;$/, "");
    const isMarker =
        /^(?:|\[\[[\w:]*fallthrough\]\]|__attribute__ ?\(\(_*fallthrough_*\)\)|[()\s]*void[()\s]*0[)\s]*)$/;
    return spelling !== undefined && isMarker.test(spelling) ? [] : undefined;
}

export default defineRule({
    id: "fallthrough",
    group: "statements",
    summary: "Drop `[[fallthrough]]`, since the tests of the `if`s now say which cases run on",
    example: {
        cpp: "int steps(int n) {\n    int count = 0;\n    switch (n) {\n    case 2:\n        ++count;\n        [[fallthrough]];\n    case 1:\n        ++count;\n    }\n    return count;\n}\n",
        cpp2: "steps: (n: int) -> int = {\n    count: int = 0;\n    (copy value := n) do {\n        if value == 2 {\n            count++;\n        }\n        if value == 2 || value == 1 {\n            count++;\n        }\n    } while false;\n    return count;\n}\n",
    },
    statement: { Empty: dropMarker, ExpressionStatement: dropMarker, Opaque: dropMarker },
});
