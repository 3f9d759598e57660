import type { Metafunction, TypeInfo } from "../api.js";
import { copyable } from "./copying.js";

type Ordering = "strong_ordering" | "weak_ordering" | "partial_ordering";

/** A memberwise `<=>`, unless the type has its own. */
export const orderedBy =
    (ordering: Ordering): Metafunction =>
    (type) => {
        const written = type.get_member_functions().filter((f) => f.has_name("operator<=>"));
        for (const comparison of written) {
            comparison.require(
                comparison.get_unnamed_return_type().includes(ordering),
                `'operator<=>' must return std::${ordering}`,
            );
        }
        if (written.length === 0) type.add_member(`operator<=>: (this, that) -> std::${ordering};`);
    };

/** Copyable and default-constructible, and no base for others. */
export function basicValue(type: TypeInfo): void {
    copyable(type);
    const functions = type.get_member_functions();
    for (const member of functions) {
        member.require(!member.is_virtual(), "a value type cannot have a virtual function");
        member.require(!member.is_protected(), "a value type cannot have a protected function");
        member.require(
            !(member.is_destructor() && member.is_private()),
            "the destructor of a value type must be public",
        );
    }
    if (!functions.some((member) => member.is_default_constructor())) {
        type.add_member("operator=: (out this) = { }");
    }
}

export const valueOrderedBy =
    (ordering: Ordering): Metafunction =>
    (type) => {
        orderedBy(ordering)(type);
        basicValue(type);
    };
