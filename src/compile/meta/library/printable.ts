// point: @printable type = { x: int = 1; name: std::string = "a"; }
//
// `stream << point()` writes `point{.x=1, .name="a"}`.
import type { DeclarationInfo, TypeInfo } from "../api.js";

const PRINT_VALUE = `
    print_value: <Printed> (inout stream: std::ostream, value: Printed) = {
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
    }

    print_value: <Held> (inout stream: std::ostream, in_ref value: std::optional<Held>) = {
        if value..has_value() { print_value(stream, value*); } else { stream << "(empty)"; }
    }

    print_value: <First, Second> (inout stream: std::ostream, in_ref value: std::pair<First, Second>) = {
        stream << "(";
        print_value(stream, value.first);
        stream << ", ";
        print_value(stream, value.second);
        stream << ")";
    }`;

export function printable(type: TypeInfo): void {
    type.reserve_names("print", "print_value");
    const bases = type
        .get_bases()
        .filter((base) => type.find_type(base.type())?.type.has_member("print_value"));
    const parts = [
        ...bases.map((base) => `${base.type()}::print(stream);`),
        ...type
            .get_fields()
            .map(
                (field) =>
                    `stream << ".${field.display_name()}="; print_value(stream, this.${field.name()});`,
            ),
    ];
    type.add_member(`
        print: (this, inout stream: std::ostream) = {
            stream << "${type.display_name()}{";
            ${parts.join('\nstream << ", ";\n')}
            stream << "}";
        }`);
    type.add_member(PRINT_VALUE);
    for (const name of enumerationsIn(type)) {
        type.add_member(
            `print_value: (inout stream: std::ostream, value: ${name}) = { stream << value..to_string(); }`,
        );
    }
    addStreamOperator(type);
}

/** The @enum and @flag_enum types that the fields' types mention, each under one name. */
function enumerationsIn(type: TypeInfo): string[] {
    const uses = type
        .get_fields()
        .flatMap((field) => field.type().match(/[\w:]+/g) ?? [])
        .flatMap((name) => type.find_type(name) ?? [])
        .filter((use) => use.type.has_member("to_code"));
    return [...new Map(uses.map((use) => [use.type, use.name])).values()];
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
        type.add_member(operator("", nestedName(type)));
    } else if (!type.get_parent()?.is_type()) {
        const names = parameters.map((p) => p.name() + (p.is_variadic() ? "..." : ""));
        const head = parameters.map(
            (p, i) => `${names[i]}: ${p.source().includes(":") ? p.type() : "type"}`,
        );
        type.add_sibling(operator(`<${head.join(", ")}>`, `${type.name()}<${names.join(", ")}>`));
    }
}

/** A friend is defined outside the types around it, so it must name them. */
function nestedName(type: TypeInfo): string {
    const parent = type.get_parent();
    return parent?.is_type() ? `${nestedName(parent)}::${type.name()}` : type.name();
}

const isInTemplate = (scope: DeclarationInfo | undefined): boolean =>
    scope !== undefined &&
    (scope.get_template_parameters().length > 0 || isInTemplate(scope.get_parent()));
