import type { TypeInfo } from "../api.js";

/** Shows the type as the metafunctions before it have left it. */
export function print(type: TypeInfo): void {
    type.log(type.print());
}

/** Shows the syntax tree of the type. */
export function sampleTraverser(type: TypeInfo): void {
    type.log(type.outline());
}

/** Each function with a `{ }` body prints its signature when it is called. */
export function noisy(type: TypeInfo): void {
    for (const member of type.get_member_functions()) {
        if (member.has_name("operator=") || !member.has_compound_body()) continue;
        member.add_statement(`std::cout << ${JSON.stringify(`${member.get_signature()}\n`)};`);
    }
}
