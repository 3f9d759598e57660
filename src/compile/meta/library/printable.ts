// point: @printable type = { x: int = 1; name: std::string = "a"; }
//
// `stream << point()` writes `point{.x=1, .name="a"}`.
import type { DeclarationInfo, ObjectInfo, TypeInfo } from "../api.js";

const PRINT_VALUE = `
    private print_value: <Printed> (inout stream: std::ostream, value: Printed) = {
        if constexpr std::is_constructible_v<std::string, Printed> {
            stream << '"' << std::string(value) << '"';
        } else if constexpr std::is_floating_point_v<Printed> {
            stream << value;
        } else if constexpr std::ranges::range<const Printed> {
            separator := "";
            stream << "[";
            for value do (element) {
                stream << separator;
                print_value(stream, element);
                separator = ", ";
            }
            stream << "]";
        } else {
            stream << cpp2::to_string(value);
        }
    }`;

export function printable(type: TypeInfo): void {
    type.reserve_names("print", "print_value");
    const declares = (part: ObjectInfo, name: string): boolean =>
        type.find_type(part.type())?.type.has_member(name) ?? false;

    const bases = type.get_bases().filter((base) => declares(base, "print_value"));
    const parts = [
        ...bases.map((base) => `${base.type()}::print(stream);`),
        ...type.get_fields().map((field) => {
            const value = `this.${field.name()}`;
            const write = declares(field, "to_code")
                ? `stream << ${value}..to_string();`
                : `print_value(stream, ${value});`;
            return `stream << ".${field.display_name()}="; ${write}`;
        }),
    ];
    type.add_member(`
        print: (this, inout stream: std::ostream) = {
            stream << "${type.display_name()}{";
            ${parts.join('\nstream << ", ";\n')}
            stream << "}";
        }`);
    type.add_member(PRINT_VALUE);
    addStreamOperator(type);
}

function addStreamOperator(type: TypeInfo): void {
    const operator = (head: string, valueType: string): string => `
        operator<<: ${head} (inout stream: std::ostream, in_ref value: ${valueType}) -> forward std::ostream = {
            value..print(stream);
            return stream;
        }`;
    // Inside a template, Cpp2 has no way to write the operator as a friend.
    const parameters = type.get_template_parameters();
    if (!isInTemplate(type)) {
        type.add_member(operator("", type.name()));
    } else if (!type.get_parent()?.is_type()) {
        const names = parameters.map((p) => p.name() + (p.is_variadic() ? "..." : ""));
        const head = parameters.map(
            (p, i) => `${names[i]}: ${p.source().includes(":") ? p.type() : "type"}`,
        );
        type.add_sibling(operator(`<${head.join(", ")}>`, `${type.name()}<${names.join(", ")}>`));
    }
}

const isInTemplate = (scope: DeclarationInfo | undefined): boolean =>
    scope !== undefined &&
    (scope.get_template_parameters().length > 0 || isInTemplate(scope.get_parent()));
