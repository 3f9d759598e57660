// A getter for each private field, named by the argument: @getters<"get_">.
export function getters(type) {
    const prefix = JSON.parse(type.get_argument(0) || '"get_"');
    for (const field of type.get_fields()) {
        type.require(!field.is_public(), `'${field.name()}' needs no getter`);
        type.add_member(`${prefix}${field.name()}: (this) -> ${field.type()} = ${field.name()};`);
    }
}

// Each function without a body gets one that describes it, at compile time.
export function describing(type) {
    for (const fn of type.get_member_functions_needing_initializer()) {
        const parameters = fn.get_parameters().map((p) => `${p.get_passing_style()} ${p.type()}`);
        const text = `${fn.get_parent().name()}::${fn.name()} ${parameters} ${fn.get_return_clause()}`;
        fn.add_initializer(`"${text}";`, { constexpr: true });
    }
}

export function counted(type) {
    const names = type.get_enumerators().map((enumerator) => enumerator.name());
    type.add_member(`names: std::string_view == "${names.join(" ")}";`);
}

export function opened(type) {
    for (const member of type.get_members()) {
        if (member.name().startsWith("old_")) member.mark_for_removal_from_enclosing_type();
        else member.set_access("public");
        if (member.is_function()) member.make_virtual();
    }
    type.remove_marked_members();
    type.add_member("this: marker = ();");
}

export function traced(type) {
    type.make_final();
    type.apply("value");
    for (const fn of type.get_member_functions().filter((each) => !each.is_generated())) {
        if (!fn.has_compound_body()) fn.set_body(`{ return ${fn.get_body()} }`);
        fn.add_statement(`std::cout << "second ";`);
        fn.add_statement(`std::cout << "first ";`);
    }
}

export default {
    // Generated text may use metafunctions in turn.
    machine(type) {
        const fields = type.get_arguments().map((name, index) => `${name}: int = ${index};`);
        type.add_member(`state: @value @getters type = { ${fields.join(" ")} }`);
    },
};
