/** The shapes that functions, and operators in particular, must have. */
import type * as ast from "../../syntax/ast.js";
import type { Report } from "../report.js";
import {
    type AnyFunction,
    isDefaultable,
    isIncrementOrDecrement,
    nameOf,
    passingOf,
    specialRole,
    thisOf,
} from "../tree/declarations.js";
import { bareName, isDeduced, qualifiedName } from "../tree/expressions.js";
import { type Fault, fault, type Scope } from "./declarations.js";

export function functionFault(fn: ast.FunctionDeclaration, scope: Scope): Fault | undefined {
    const name = fn.name.text;
    if (scope === "function") {
        const hint = `Use a function expression: '${name} := :(...) = { ... };'.`;
        return fault("local-function", "a function cannot contain a named function", hint);
    }
    if (!fn.body && thisOf(fn)?.specifier !== "virtual" && !isDefaultable(fn)) {
        const hint = "Only a virtual function, operator== and operator<=> can go without.";
        return fault("missing-body", `'${name}' needs a body`, hint);
    }
    const misplaced = parameterNameFault(fn, scope === "type") ?? thisFault(fn);
    if (misplaced) return misplaced;
    if (name === "main" && scope === "file") return mainFault(fn);
    if (name === "operator=") return assignmentFault(fn);
    return name.startsWith("operator") ? operatorFault(fn) : undefined;
}

export function checkParameterNames(fn: AnyFunction, isMember: boolean, report: Report): void {
    const found = parameterNameFault(fn, isMember);
    if (found) report.error(found.at!, found.id, found.message);
}

function parameterNameFault(fn: AnyFunction, isMember: boolean): Fault | undefined {
    const { parameters } = fn.signature;
    for (let index = 0; index < parameters.length; index++) {
        const parameter = parameters[index]!;
        const { text } = parameter.name;
        if (text !== "this" && text !== "that") continue;
        if (isMember && index === (text === "this" ? 0 : 1)) continue;
        const place = text === "this" ? "first" : "second";
        const message = `'${text}' can only be the ${place} parameter of a member function`;
        return fault(`misplaced-${text}`, message, undefined, parameter);
    }
    return undefined;
}

function thisFault(fn: ast.FunctionDeclaration): Fault | undefined {
    const self = thisOf(fn);
    const isConstructor = specialRole(fn) === "constructor";
    if (self?.passing === "out" && !isConstructor) {
        const message = "only a constructor can have 'out this'";
        return fault("out-this", message, "Name it 'operator=', or use 'inout this'.", self);
    }
    if (!self?.specifier || (self.specifier === "implicit") === isConstructor) return undefined;
    const message = isConstructor
        ? `a constructor cannot be '${self.specifier}'`
        : "only a constructor can be 'implicit'";
    return fault("invalid-this-specifier", message, `Remove '${self.specifier}'.`, self);
}

function mainFault({ signature }: ast.FunctionDeclaration): Fault | undefined {
    const [first, second] = signature.parameters;
    if (!first) return undefined;
    if (!second && nameOf(first) === "args" && passingOf(first) === "in" && isDeduced(first.type)) {
        return undefined;
    }
    const hint = "Write 'main: (args)'; args.argc and args.argv are there too.";
    return fault("invalid-main", "'main' takes either nothing or 'args'", hint, first);
}

function assignmentFault(fn: ast.FunctionDeclaration): Fault | undefined {
    const invalid = (message: string, hint?: string): Fault =>
        fault("invalid-assignment-operator", message, hint);
    const { parameters, returns } = fn.signature;
    const self = thisOf(fn);
    if (returns) return invalid("'operator=' cannot declare a return type", "Remove it.");
    if (!self || passingOf(self) === "in") {
        return invalid("'operator=' must start with 'out this', 'inout this' or 'move this'");
    }
    const source = parameters[1];
    if (self.passing === "move" && source) return invalid("a destructor takes only 'move this'");
    if (self.passing === "inout" && !source) return invalid("an assignment needs a value to take");
    return undefined;
}

function operatorFault(fn: ast.FunctionDeclaration): Fault | undefined {
    const name = fn.name.text;
    const operator = name.slice("operator".length);
    const { parameters, returns } = fn.signature;
    const result = returns?.kind === "ReturnType" ? returns.type : undefined;
    if (/^(&&|\|\||,)$/.test(operator) || (operator === "&" && parameters.length < 2)) {
        return fault("forbidden-overload", `'${name}' cannot be overloaded`);
    }
    const compares = /^([=!]=|[<>]=?)$/.test(operator);
    if ((compares || operator === "<=>" || operator === "~") && !thisOf(fn)) {
        const hint = "Move it into the type, with 'this' as its first parameter.";
        return fault("non-member-operator", `'${name}' must be a member`, hint);
    }
    if (compares && bareName(result) !== "bool") {
        return fault("invalid-operator-result", `'${name}' must return bool`, "Add '-> bool'.");
    }
    const isImplied = !returns && fn.body !== undefined && fn.body.kind !== "Block";
    const deduces = isImplied || (result !== undefined && isDeduced(result));
    if (operator === "<=>" && !deduces && !isOrdering(result)) {
        const message = "'operator<=>' must return a strong, weak or partial ordering, or '_'";
        return fault("invalid-operator-result", message);
    }
    if (!isIncrementOrDecrement(fn)) return undefined;
    if (parameters.length !== 1 || parameters[0]!.passing !== "inout") {
        const hint = "The postfix form for C++ callers is generated.";
        return fault("invalid-increment", `'${name}' takes one 'inout' parameter`, hint);
    }
    return deduces ? fault("invalid-increment", `'${name}' must name its return type`) : undefined;
}

function isOrdering(type: ast.Type | undefined): boolean {
    return (
        type?.kind === "NamedType" &&
        /(strong|weak|partial)_ordering/.test(qualifiedName(type.name))
    );
}
