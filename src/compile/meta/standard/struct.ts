import type { ObjectInfo, TypeInfo } from "../api.js";
import { ruleOfZero } from "./copying.js";

/** All public, with a constructor that takes each field. `@struct<noforward>` takes them as `in`. */
export function struct(type: TypeInfo): void {
    for (const member of type.get_members()) {
        member.require(member.make_public(), "every member of a struct must be public");
    }
    const functions = type.get_member_functions();
    for (const member of functions) {
        member.require(!member.is_virtual(), "a struct cannot have a virtual function");
        member.require(!member.has_name("operator="), "a struct cannot have its own 'operator='");
    }
    if (functions.some((member) => member.has_name("operator="))) return;
    ruleOfZero(type);
    if (type.get_fields().length === 0) return;

    const argument = (field: ObjectInfo): string => `${field.display_name()}_`;
    const forwards = type.get_argument(0) !== "noforward";
    const parameters = type
        .get_fields()
        .map((field) =>
            forwards ? `forward ${argument(field)}: ${field.type()}` : argument(field),
        );
    const parts = type.get_member_objects();
    const initializers = parts.map((part) =>
        part.is_base_object()
            ? `${part.type()} = ${part.initializer() || "()"};`
            : `${part.name()} = ${argument(part)};`,
    );
    type.add_member(
        `operator=: (implicit out this, ${parameters.join(", ")}) = { ${initializers.join(" ")} }`,
    );
    if (parts.every((part) => part.has_initializer()))
        type.add_member("operator=: (implicit out this) = { }");
}
