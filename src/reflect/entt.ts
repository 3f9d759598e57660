/** Writes a source file that registers types with EnTT's meta system, version 3.16 or later. */
import { chain, pointerTo, preamble } from "./registration.js";
import type { ClassEntry, EnumEntry, Method, Registration } from "./registration.js";

/** EnTT cannot take the address of a ref-qualified method, but takes a function of the object. */
function wrapper(owner: string, method: Method, name: string): string {
    const self = `${method.qualifiers.includes("const") ? "const " : ""}${owner}& self`;
    const names = method.parameters.map((_, index) => `p${index + 1}`);
    const parameters = method.parameters.map(
        ({ type }, index) =>
            `${/[([]/.test(type) ? `std::type_identity_t<${type}>` : type} ${names[index]}`,
    );
    const callee = method.isOverloaded
        ? `(self.*${pointerTo(owner, method)})`
        : `self.${method.name}`;
    return `auto ${name}(${[self, ...parameters].join(", ")}) -> ${method.returns} {
    return ${callee}(${names.join(", ")});
}`;
}

function factory(name: string, calls: string[]): string {
    return chain(`entt::meta_factory<${name}>{}`, [`.type("${name}")`, ...calls]);
}

function registerClass(entry: ClassEntry, wrappers: string[]): string {
    const { name, bases, constructors, fields, methods } = entry;
    const target = (method: Method): string => {
        if (!method.qualifiers.includes("&")) return pointerTo(name, method);
        const wrapperName = `call_${method.name}_${wrappers.length + 1}`;
        wrappers.push(wrapper(name, method, wrapperName));
        return `&${wrapperName}`;
    };
    return factory(name, [
        ...bases.filter((base) => base.isDirect).map((base) => `.base<${base.name}>()`),
        ...constructors.map(
            (parameters) => `.ctor<${parameters.map((each) => each.type).join(", ")}>()`,
        ),
        ...fields.map((field) => `.data<&${name}::${field.name}>("${field.name}")`),
        ...methods.map((method) => `.func<${target(method)}>("${method.name}")`),
    ]);
}

function registerEnum({ name, enumerators, isClass }: EnumEntry): string {
    return factory(
        name,
        enumerators.map((each) => `.data<${isClass ? "&" : ""}${name}::${each}>("${each}")`),
    );
}

export function enttSource(plan: Registration): string {
    const wrappers: string[] = [];
    const entries = plan.entries.map((entry) =>
        entry.kind === "class" ? registerClass(entry, wrappers) : registerEnum(entry),
    );
    return [
        ...preamble(plan, "entt", ["entt/meta/factory.hpp"]),
        "namespace {\n",
        ...wrappers.map((text) => `${text}\n`),
        "[[maybe_unused]] const bool registered = [] {",
        ...entries.map((text) => `${text}\n`),
        "    return true;",
        "}();\n",
        "} // namespace\n",
    ].join("\n");
}
