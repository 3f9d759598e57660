// point: @tuple type = { x: int = 0; y: int = 0; }
//
// `p.to_tuple()` gives the fields as a std::tuple, and `point::from_tuple(t)` is the way back.
import type { TypeInfo } from "../api.js";

export function tuple(type: TypeInfo): void {
    type.reserve_names("to_tuple", "from_tuple");
    const fields = type.get_fields();
    if (fields.length === 0) return type.error("there is no data member to put in a tuple");
    const values = `std::tuple<${fields.map((field) => field.type().replace(/^const\b\s*/, "")).join(", ")}>`;
    const elements = fields.map((_, index) => `cpp2::move(std::get<${index}>(tuple_values))`);

    type.add_member(`
        to_tuple: (this) -> ${values} = {
            return (${fields.map((field) => `this.${field.name()}`).join(", ")});
        }`);
    const takesFields = type.has_metafunction("struct") || type.is_aggregate();
    if (!takesFields) addConstructor(type, values, elements);
    // `x&*` is `x`, but never moved from as a last use.
    type.add_member(`
        from_tuple: (copy tuple_values: ${values}) -> ${type.name()} = {
            return (${takesFields ? elements.join(", ") : "std::piecewise_construct, tuple_values&*"});
        }`);
}

function addConstructor(type: TypeInfo, values: string, elements: string[]): void {
    const bases = type.get_bases().map((base) => `${base.type()} = ${base.initializer() || "()"};`);
    const constructor = (head: string, valueOf: (index: number) => string): void => {
        const fields = type
            .get_fields()
            .map((field, index) => `${field.name()} = ${valueOf(index)};`);
        type.add_member(`${head} = { ${[...bases, ...fields].join("\n")} }`);
    };
    // The first constructor would take the implicit default one away.
    if (!type.get_member_functions().some((member) => member.is_constructor())) {
        constructor(
            "operator=: (implicit out this)",
            (index) => type.get_fields()[index]!.initializer() || "()",
        );
    }
    constructor(
        `private operator=: (out this, _: std::piecewise_construct_t, inout tuple_values: ${values})`,
        (index) => elements[index]!,
    );
}
