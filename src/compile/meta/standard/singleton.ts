import type { TypeInfo } from "../api.js";
import { noncopyable } from "./copying.js";

export function encapsulated(type: TypeInfo): void {
    for (const member of type.get_member_objects()) {
        member.require(!member.is_public(), "this type cannot have public data");
    }
}

/** One object, made on the first call of `instance()`. */
export function singleton(type: TypeInfo): void {
    noncopyable(type);
    encapsulated(type);
    for (const member of type.get_member_functions()) {
        member.require(!member.is_constructor(), "a singleton's only constructor is generated");
    }
    type.add_member(`
        private operator=: (out this) = { }
        instance: () -> forward ${type.name()} = {
            static _instance: ${type.name()} = ();
            return _instance;
        }`);
}
