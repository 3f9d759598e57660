import type { TypeInfo } from "../api.js";

const GENERAL_FORM = "operator=: (out this, that)";

/** Copy and move, for both construction and assignment. */
export function copyable(type: TypeInfo): void {
    if (type.query_declared_value_set_functions().out_this_in_that) return;
    const partial = type.get_member_functions().some((member) => member.is_copy_or_move());
    if (partial)
        type.error(`a type that writes any 'operator=' with 'that' must write '${GENERAL_FORM}'`);
    else type.add_member(`${GENERAL_FORM} = { }`);
}

export function copyConstructible(type: TypeInfo): void {
    const declared = type.query_declared_value_set_functions();
    if (declared.out_this_in_that) return;
    if (declared.out_this_move_that)
        type.error(`a type that writes a move constructor must write '${GENERAL_FORM}'`);
    else type.add_member(`${GENERAL_FORM} = { }\noperator=: (out this, move that) = { }`);
}

export function noncopyable(type: TypeInfo): void {
    for (const member of type.get_member_functions()) {
        member.require(!member.is_copy_or_move(), "this type cannot be copied or moved");
    }
}

export function ruleOfZero(type: TypeInfo): void {
    for (const member of type.get_member_functions()) {
        member.require(
            !member.is_copy_or_move() && !member.is_destructor(),
            "the rule of zero allows no copy, move or destructor function",
        );
    }
    type.disable_member_function_generation();
}
