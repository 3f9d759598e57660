// traced: @proxy<account> type = {
//     before: (this, name: std::string_view) = { std::cout << name; }
// }
//
// Forwards each public method of a type to `target`, between the optional hooks `before` and
// `after`. Unless the type declares `target`, it gets a pointer and a constructor that sets it.
import type { FunctionInfo, ParameterInfo, TypeInfo, TypeUse } from "../api.js";

export function proxy(type: TypeInfo): void {
    if (type.get_arguments().length !== 1) return type.error("name one type: @proxy<T>");
    const subject = type.resolve_type(type.get_argument(0));
    const ownNames = type.get_members().map((member) => member.name());
    const methods = methodsOf(subject, ownNames);

    if (!type.has_member("target")) {
        type.add_member(`target: *${subject.name};`);
        type.add_member(
            `operator=: (out this, inout subject: ${subject.name}) = { target = subject&; }`,
        );
    }
    const field = type.get_fields().find((member) => member.has_name("target"));
    if (!field) return type.error("'target' must be a data member");
    const target = type.find_type(field.type())?.type === subject.type ? "target" : "target*";

    const hooks = type.get_member_functions().filter((f) => /^(before|after)$/.test(f.name()));
    for (const hook of hooks) {
        const isCallable = (f: FunctionInfo): boolean =>
            f.name() === hook.name() && !changesThis(f);
        hook.require(
            hooks.some(isCallable) || methods.every(([method]) => changesThis(method)),
            `'${hook.name()}' must take a plain 'this', since const methods call it too`,
        );
    }
    for (const [method, owner] of methods) {
        const hook = (name: string): string =>
            type.has_member(name) ? `${name}("${method.display_name()}");` : "";
        // A parameter needs a name to be passed on, and must not hide what the body uses.
        const names = method
            .get_parameters()
            .map((p, index) =>
                /^(_|target|before|after)$/.test(p.name()) ? `argument${index}` : p.name(),
            );
        const body = afterwards(method, forwardedCall(method, names, target), hook("after"));
        type.add_member(`${owner.qualify(head(method, names))} = { ${hook("before")} ${body} }`);
    }
}

const changesThis = (f: FunctionInfo): boolean =>
    f.is_function_with_this() && f.get_parameters()[0]!.get_passing_style() !== "in";

/** The public methods of a type and its Cpp2 bases, less those that a nearer name hides. */
function methodsOf(use: TypeUse, hidden: string[]): [FunctionInfo, TypeUse][] {
    const own = use.type
        .get_member_functions()
        .filter((f) => f.is_function_with_this() && f.get_access() === "public")
        .filter((f) => !f.has_name("operator=") && !hidden.includes(f.name()));
    const nearer = [...hidden, ...use.type.get_members().map((member) => member.name())];
    const inherited = use.type.get_bases().flatMap((base) => {
        const found = use.type.find_type(use.substitute(base.type()));
        return found ? methodsOf(found, nearer) : [];
    });
    return [...own.map((method): [FunctionInfo, TypeUse] => [method, use]), ...inherited];
}

function head(method: FunctionInfo, names: string[]): string {
    const templates = method.get_template_parameters().map((parameter) => parameter.source());
    const parameters = method
        .get_parameters()
        .map((parameter, index) =>
            parameter.source(names[index]).replace(/^(override|final) (?=.*this$)/, ""),
        );
    return [
        `${method.name()}:`,
        templates.length > 0 ? `<${templates.join(", ")}>` : "",
        `(${parameters.join(", ")})`,
        method.is_throwing() ? "throws" : "",
        method.has_non_void_return_type() ? `-> ${method.get_return_clause()}` : "",
        method.get_requires_clause() && `requires ${method.get_requires_clause()}`,
    ].join(" ");
}

function forwardedCall(method: FunctionInfo, names: string[], target: string): string {
    const pass = (parameter: ParameterInfo, name: string): string => {
        const style = parameter.get_passing_style();
        if (parameter.is_variadic()) return `${name}...`;
        return /^(out|move|forward)$/.test(style) ? `${style} ${name}` : name;
    };
    const [self, ...parameters] = method.get_parameters();
    const args = parameters.map((p, index) =>
        pass(p, p.name() === "that" ? `that.${target}` : names[index + 1]!),
    );
    const templates = method
        .get_template_parameters()
        .map((p) => p.name() + (p.is_variadic() ? "..." : ""));
    const object = self!.get_passing_style() === "move" ? `cpp2::move(${target})` : `${target}`;
    // Only the unified call writes the `template` keyword that a dependent object needs.
    const callee =
        templates.length > 0 ? `.${method.name()}<${templates.join(", ")}>` : `..${method.name()}`;
    return `${object}${callee}(${args.join(", ")})`;
}

function afterwards(method: FunctionInfo, call: string, after: string): string {
    const results = method.get_returns().map((result) => result.name());
    if (results.length === 1) return `${results[0]} = ${call}; ${after}`;
    if (results.length > 1) {
        const copies = results.map((name) => `${name} = (move forwarded.${name});`);
        return `forwarded := ${call}; ${copies.join(" ")} ${after} _ = forwarded;`;
    }
    if (!method.has_non_void_return_type()) return `${call}; ${after}`;
    if (!after) return `return ${call};`;
    // A reference, or a result whose type is unknown, cannot wait in a variable.
    if (/^forward|^_$/.test(method.get_return_clause())) {
        return `guard_after := cpp2::finally_success(:() = { ${after} }); return ${call};`;
    }
    return `forwarded := ${call}; ${after} return forwarded;`;
}
