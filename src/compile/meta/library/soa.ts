// particles: @soa<particle> type = { }
//
// A struct of arrays: one public std::vector for each field of the element type.
import type { TypeInfo } from "../api.js";

const OPERATIONS = ["push_back", "pop_back", "set", "size", "ssize", "empty", "reserve", "clear"];

export function soa(type: TypeInfo): void {
    if (type.get_arguments().length !== 1) return type.error("name one type: @soa<T>");
    const element = type.resolve_type(type.get_argument(0));
    const fields = element.type.get_fields();
    if (fields.length === 0) return type.error(`'${element.name}' has no data members`);
    type.require(element.type.get_bases().length === 0, `'${element.name}' cannot have a base`);
    for (const field of fields) {
        field.require(field.get_access() === "public", "each field of the element must be public");
        field.require(!OPERATIONS.includes(field.name()), "a generated function has this name");
    }
    type.reserve_names(...OPERATIONS, ...fields.map((field) => field.name()));

    const each = (line: (name: string) => string, separator = "\n"): string =>
        fields.map((field) => line(field.name())).join(separator);
    for (const field of fields) {
        const stored = element.qualify(field.type().replace(/^const\b\s*/, ""));
        type.add_member(`public ${field.name()}: std::vector<${stored}> = ();`);
    }
    const gather =
        element.type.has_metafunction("struct") || element.type.is_aggregate()
            ? `return (${each((name) => `this.${name}[index]`, ", ")});`
            : `element: ${element.name} = ();
               ${each((name) => `element.${name} = this.${name}[index];`)}
               return element;`;
    const first = `this.${fields[0]!.name()}`;
    type.add_member(`
        push_back: (inout this, element: ${element.name}) = {
            ${each((name) => `this.${name}..push_back(element.${name});`)}
        }

        operator[]: (this, index) -> ${element.name} = { ${gather} }

        set: (inout this, index, element: ${element.name}) = {
            ${each((name) => `this.${name}[index] = element.${name};`)}
        }

        pop_back: (inout this) pre(!empty()) = { ${each((name) => `this.${name}..pop_back();`)} }

        reserve: (inout this, count: std::size_t) = { ${each((name) => `this.${name}..reserve(count);`)} }

        clear: (inout this) = { ${each((name) => `this.${name}..clear();`)} }

        size: (this) -> std::size_t = ${first}..size();
        ssize: (this) -> std::ptrdiff_t = std::ssize(${first});
        empty: (this) -> bool = ${first}..empty();`);
}
