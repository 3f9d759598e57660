import * as build from "../../src/syntax/build.js";
import { defineRule } from "../api.js";
import { identifier } from "../names/identifiers.js";
import { templateHead } from "./template-head.js";

export default defineRule({
    id: "concept",
    group: "templates",
    summary: "Write a concept as `name: <T> concept = condition;`",
    example: {
        cpp: "#include <concepts>\n\ntemplate <typename T>\nconcept Number = std::integral<T> || std::floating_point<T>;\n",
        cpp2: "#include <concepts>\n\nNumber: <T> concept = std::integral<T> || std::floating_point<T>;\n",
    },
    declaration: {
        Concept: (node, cx) => [
            build.node("ObjectDeclaration", {
                name: identifier(node.name, node, cx),
                ...templateHead(node.template, cx),
                isStatic: false,
                type: build.namedType("concept"),
                initializer: cx.expression(node.value),
            }),
        ],
    },
});
