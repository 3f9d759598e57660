import type { TypeInfo } from "../api.js";

/** `hash()`, over the bases and data members. */
export function hashable(type: TypeInfo): void {
    const hashes = type
        .get_member_objects()
        .map((part) =>
            part.is_base_object()
                ? `${part.type()}::hash()`
                : `std::hash<${part.type()}>()(${part.name()})`,
        );
    type.require(hashes.length > 0, "there is no data member to hash");
    type.add_member(`
        hash: (this) -> std::size_t = {
            _seed: std::size_t = 0;
            ${hashes.map((hash) => `cpp2::hash_combine(_seed, ${hash});`).join("\n")}
            return _seed;
        }`);
}
