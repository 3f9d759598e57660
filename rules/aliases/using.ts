import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { identifier } from "../names/identifiers.js";
import { convertName } from "../names/names.js";

const USING_ENUM: Reason = {
    id: "using-enum",
    message: "Cpp2 has no `using enum`.",
    next: "Qualify the enumerators.",
};

function namespaceAlias(node: cpp.NamespaceAlias, cx: Context): cpp2.NamespaceAlias[] {
    const name = identifier(node.name, node, cx);
    return [build.node("NamespaceAlias", { name, target: convertName(node.target, cx) })];
}

/** `using namespace std;` is `using std::_;`. */
function using(node: cpp.Using, cx: Context): cpp2.Using[] {
    if (node.form === "enum") cx.decline(node, USING_ENUM);
    const name = convertName(node.name, cx);
    if (node.form === "namespace") name.parts.push(build.part("_"));
    return [build.node("Using", { name })];
}

export default defineRule({
    id: "using",
    group: "aliases",
    summary: "Convert namespace aliases, and `using` inside functions",
    example: {
        cpp: "#include <chrono>\n\nnamespace clocks = std::chrono;\n\nvoid wait() {\n    using namespace std::chrono;\n    using std::swap;\n}\n",
        cpp2: "#include <chrono>\n\nclocks: namespace == std::chrono;\n\nwait: () = {\n    using std::chrono::_;\n    using std::swap;\n}\n",
    },
    reasons: [USING_ENUM],
    declaration: { NamespaceAlias: namespaceAlias },
    statement: { NamespaceAlias: namespaceAlias, Using: using },
});
