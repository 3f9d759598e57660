import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { simpleText } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { declaredName } from "../names/identifiers.js";
import { convertFunction } from "./function.js";

const MAIN_SIGNATURE: Reason = {
    id: "main-signature",
    message:
        "Cpp2's `main` takes only `args`, and this one has other parameters or uses that name.",
    next: "Read the environment with `getenv`, and rename `args`.",
};

function main(definition: cpp.FunctionDeclaration, cx: Context): cpp2.Declaration[] | undefined {
    const { program } = cx;
    if (simpleText(definition.name) !== "main" || definition.parent?.kind !== "File")
        return undefined;
    const used = definition.parameters.filter((parameter) => program.usesOf(parameter).length > 0);
    if (definition.parameters.length > 2) cx.decline(definition, MAIN_SIGNATURE);
    if (used.length > 0 && /\bargs\b/.test(program.textOf(definition))) {
        const local = program.lookup(
            "args",
            definition.body!.kind === "Block"
                ? (definition.body!.statements.at(-1) ?? definition)
                : definition,
        )[0];
        if (local?.kind !== "Variable" || local.parent?.parent !== definition.body) {
            if (local?.kind !== "Parameter") cx.decline(definition, MAIN_SIGNATURE);
        }
        cx.rename(local, cx.freshName("arguments"));
    }
    const unpack = (parameter: cpp.Parameter): cpp2.Statement => {
        const isCount = parameter === definition.parameters[0];
        const value = build.member(build.name("args"), isCount ? "argc" : "argv");
        const isConstText = !isCount && /\bconst\b/.test(program.textOf(parameter));
        const text = build.node("PointerType", {
            pointee: build.node("ConstType", { type: build.namedType("char") }),
        });
        const cast = build.call(build.name("std::add_pointer_t", [text]), [value]);
        return build.variable(declaredName(parameter, cx), undefined, isConstText ? cast : value);
    };
    const parameters = used.length > 0 ? [build.parameter("args")] : [];
    return [
        convertFunction(
            { declaration: definition, parameters, prologue: () => used.map(unpack) },
            cx,
        ),
    ];
}

export default defineRule({
    id: "main",
    group: "functions",
    summary: "Take `main`'s arguments from `args`",
    example: {
        cpp: "int main(int argc, char** argv) { return argc - 1; }\n",
        cpp2: "main: (args) -> int = {\n    argc := args.argc;\n    return argc - 1;\n}\n",
    },
    reasons: [MAIN_SIGNATURE],
    declaration: { FunctionDeclaration: main },
});
