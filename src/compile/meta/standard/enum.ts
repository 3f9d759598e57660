import type { TypeInfo } from "../api.js";
import {
    addRepresentation,
    fromCode,
    reportUnknownName,
    takeEnumerators,
    warnIfNamed,
    type Numbering,
} from "./enumerators.js";

const COUNTING: Numbering = {
    after: (previous) => previous + 1n,
    typeFor(largest) {
        const bits = [8n, 16n, 32n, 64n].find((width) => largest < 1n << (width - 1n));
        return bits === undefined ? undefined : `i${bits}`;
    },
};

/** A type whose only values are the listed ones. `@enum<T>` stores them as a T. */
export function enumeration(type: TypeInfo): void {
    type.reserve_names("operator=", "operator<=>");
    warnIfNamed(type, "prefix", "pref", "s", "x");
    const taken = takeEnumerators(type, COUNTING);
    if (!taken) return;
    const { enumerators, underlying } = taken;
    const [self, shown, first] = [type.name(), type.display_name(), enumerators[0]!.name];
    const forEach = (line: (constant: string, label: string) => string): string =>
        enumerators.map(({ name, label }) => line(`${self}::${name}`, label)).join("\n");

    addRepresentation(type, underlying, enumerators, first);
    type.add_member(`
        to_string_impl: (this, _prefix: std::string_view) -> std::string = {
            ${forEach((constant, label) => `if this == ${constant} { return std::string(_prefix) + "${label}"; }`)}
            return "invalid ${shown} value";
        }
        to_string: (this) -> std::string = to_string_impl("");
        to_code: (this) -> std::string = to_string_impl("${shown}::");
        from_string: (_text: std::string_view) -> ${self} = {
            ${forEach((constant, label) => `if _text == "${label}" { return ${constant}; }`)}
            ${reportUnknownName(type, "enum")}
            return ${self}::${first};
        }
        ${fromCode(type)}`);
}
