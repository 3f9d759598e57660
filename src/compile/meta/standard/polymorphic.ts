import type { TypeInfo } from "../api.js";

/** Only public pure virtual functions. */
export function interfaceType(type: TypeInfo): void {
    for (const member of type.get_member_objects()) {
        member.error("an interface cannot have data members or bases");
    }
    for (const member of type.get_member_functions()) {
        member.require(!member.has_initializer(), "a function of an interface cannot have a body");
        member.require(member.make_public(), "a function of an interface must be public");
        member.default_to_virtual();
    }
    forbidCopying(type);
    type.add_member("operator=: (out this) = { }");
    type.add_member("protected operator=: (out this, that) = { }");
    ensureDestructor(type);
}

/** A base that cannot be sliced, nor destroyed as the wrong type. */
export function polymorphicBase(type: TypeInfo): void {
    forbidCopying(type);
    for (const member of type.get_member_functions()) {
        member.default_to_public();
        member.require(
            !member.is_destructor() ||
                (member.is_virtual() ? member.is_public() : member.is_protected()),
            "the destructor must be public and virtual, or protected and not virtual",
        );
    }
    ensureDestructor(type);
}

function forbidCopying(type: TypeInfo): void {
    for (const member of type.get_member_functions()) {
        member.require(
            !member.is_copy_or_move(),
            "copying would slice the object; write a virtual 'clone'",
        );
    }
}

function ensureDestructor(type: TypeInfo): void {
    if (type.get_member_functions().some((member) => member.is_destructor())) return;
    type.add_member("operator=: (virtual move this) = { }");
}
