import type { TypeInfo } from "../api.js";
import {
    addRepresentation,
    fromCode,
    reportUnknownName,
    takeEnumerators,
    warnIfNamed,
    type Enumerator,
    type Numbering,
} from "./enumerators.js";

const DOUBLING: Numbering = {
    after: (previous) => (previous < 1n ? 1n : previous * 2n),
    // cppfront leaves the top bit spare, and the size of the type must agree with it.
    typeFor(largest) {
        if (largest >= 1n << 63n) return undefined;
        return `u${[8n, 16n, 32n].find((width) => largest * 2n < 1n << width) ?? 64}`;
    },
};

/** An enumeration of bits, which can be combined and tested. */
export function flagEnum(type: TypeInfo): void {
    type.reserve_names(
        "operator=",
        "operator<=>",
        "has",
        "set",
        "clear",
        "to_string",
        "get_raw_value",
        "none",
    );
    warnIfNamed(type, "prefix", "pref", "separator", "sep", "ret", "s", "x");
    const taken = takeEnumerators(type, DOUBLING);
    if (!taken) return;
    const constants = [...taken.enumerators, { name: "none", label: "none", value: "0" }];
    addRepresentation(type, taken.underlying, constants, "none", bitOperations(type.name()));
    type.add_member(toText(type, taken.enumerators) + fromText(type, constants));
}

function bitOperations(self: string): string {
    const operators = ["|", "&", "^"];
    return `
        ${operators.map((op) => `operator${op}=: (inout this, that) == _value ${op}= that._value;`).join("\n")}
        ${operators.map((op) => `operator${op}: (this, that) -> ${self} == _value ${op} that._value;`).join("\n")}
        has: (this, that) -> bool == _value & that._value;
        set: (inout this, that) == { _value |= that._value; }
        clear: (inout this, that) == { _value &= that._value~; }`;
}

function toText(type: TypeInfo, flags: Enumerator[]): string {
    const self = type.name();
    const tests = flags.map(
        ({ name, label }) =>
            `if (this & ${self}::${name}) == ${self}::${name} { _ = _list..append(_separator)..append(_prefix)..append("${label}"); }`,
    );
    return `
        to_string_impl: (this, _prefix: std::string_view, _separator: std::string_view) -> std::string = {
            if this == none { return "(none)"; }
            _list: std::string = ();
            ${tests.join("\n")}
            _ = _list..erase(0u, _separator..size());
            return "(" + _list + ")";
        }
        to_string: (this) -> std::string = to_string_impl("", ", ");
        to_code: (this) -> std::string = to_string_impl("${type.display_name()}::", " | ");`;
}

function fromText(type: TypeInfo, constants: Enumerator[]): string {
    const self = type.name();
    const tests = constants.map(
        ({ name, label }) => `if _word == "${label}" { _flags |= ${self}::${name}; continue; }`,
    );
    return `
        from_string: (_text: std::string_view) -> ${self} = {
            _flags := ${self}::none;
            for cpp2::string_util::split_string_list(_text) do (_word) {
                ${tests.join("\n")}
                ${reportUnknownName(type, "flag_enum")}
                return ${self}::none;
            }
            return _flags;
        }
        ${fromCode(type)}`;
}
