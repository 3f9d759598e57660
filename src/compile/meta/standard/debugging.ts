import type { TypeInfo } from "../api.js";

/** Shows the type as the metafunctions before it have left it. */
export function print(type: TypeInfo): void {
    type.log(type.print());
}

/** cppfront's demonstration: shows the syntax tree, and adds a function to the namespace. */
export function sampleTraverser(type: TypeInfo): void {
    type.log(type.outline());
    if (type.get_parent()?.is_namespace()) type.add_sibling("add_1: (x) = x + 1;");
}

/** Each function with a `{ }` body prints its signature when it is called. */
export function noisy(type: TypeInfo): void {
    for (const member of type.get_member_functions()) {
        if (member.has_name("operator=") || !member.has_compound_body()) continue;
        member.add_statement(`std::cout << ${JSON.stringify(`${member.get_signature()}\n`)};`);
    }
}
