import type * as cpp from "../../src/cpp/ast.js";
import { withoutConst } from "../../src/cpp/make.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isOnlyRead } from "../analysis/access.js";
import { contains, isConstType } from "../analysis/entities.js";
import { isScalar } from "../analysis/value-types.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";
import { convertArguments } from "../expressions/calls.js";
import { declaredName } from "../names/identifiers.js";
import { convertBlock } from "./blocks.js";

const CATCH_BY_VALUE: Reason = {
    id: "catch-by-value",
    message: "A Cpp2 handler cannot copy the exception, and this one uses or changes its copy.",
    next: "Catch it by `const` reference.",
};

const MUTABLE_HANDLER: Guard = {
    id: "mutable-handler",
    message: "The reference is part of the type, because a Cpp2 handler's parameter is `in`.",
};

function handlerParameter(handler: cpp.Handler, cx: Context): cpp2.Parameter {
    const { program } = cx;
    const { parameter } = handler;
    if (!parameter) return build.parameter("_");
    const { type } = parameter;
    const name = declaredName(parameter, cx);
    const isUnchanged = isOnlyRead(parameter, program) || onlyAsksWhat(parameter, cx);
    if (type.kind === "ReferenceType") {
        if (isConstType(type, program) || isUnchanged) {
            return build.parameter(name, { type: cx.type(withoutConst(type.referee)) });
        }
        cx.guard(parameter, MUTABLE_HANDLER);
        return build.parameter(name, { type: cx.type(type) });
    }
    const isCopyUnseen =
        isScalar(type, program) ||
        program.isTrivial(type) ||
        program.libraryClass(type)?.name === "string"
            ? isUnchanged
            : program.usesOf(parameter).length === 0 && !program.definitionOf(type);
    if (!isCopyUnseen) cx.decline(parameter, CATCH_BY_VALUE);
    return build.parameter(name, { type: cx.type(withoutConst(type)) });
}

function onlyAsksWhat(parameter: cpp.Parameter, cx: Context): boolean {
    return cx.program
        .usesOf(parameter)
        .every(
            ({ parent }) =>
                parent?.kind === "Member" &&
                contains(parent.name, (part) => part.kind === "NamePart" && part.text === "what"),
        );
}

function convertTry(node: cpp.Try, cx: Context): cpp2.Statement[] {
    const body = convertBlock(node.body, cx);
    const handlers = node.handlers.map((handler) =>
        cx.from(
            handler,
            build.node("Handler", {
                parameter: handlerParameter(handler, cx),
                body: convertBlock(handler.body, cx),
            }),
        ),
    );
    return [build.node("Try", { body, handlers })];
}

export default defineRule({
    id: "exceptions",
    group: "statements",
    summary: "Write `throw` as a call, and a handler's parameter like any other",
    example: {
        cpp: '#include <stdexcept>\n\nbool fails() {\n    try {\n        throw std::runtime_error("no");\n    } catch (const std::exception&) {\n        return true;\n    }\n}\n',
        cpp2: '#include <stdexcept>\n\nfails: () -> bool = {\n    try {\n        throw(std::runtime_error("no"));\n    } catch (_: std::exception) {\n        return true;\n    }\n}\n',
    },
    reasons: [CATCH_BY_VALUE],
    guards: [MUTABLE_HANDLER],
    statement: { Try: convertTry },
    expression: {
        Throw: ({ operand }, cx) =>
            operand
                ? build.call("throw", convertArguments([unparenthesized(operand)], cx))
                : build.call("std::rethrow_exception", [build.call("std::current_exception")]),
    },
});
