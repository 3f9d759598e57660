/** What `@enum` and `@flag_enum` share. */
import type { TypeInfo } from "../api.js";

export interface Enumerator {
    name: string;
    /** The name in `to_string` and `from_string`. */
    label: string;
    value: string;
}

export interface Numbering {
    /** The value of an enumerator that gives none. */
    after(previous: bigint): bigint;
    /** The underlying type when none is given, or nothing if none is wide enough. */
    typeFor(largest: bigint): string | undefined;
}

/**
 * Removes the enumerators from the type and numbers them. As in cppfront, only plain digits are a
 * number here: `-1` and `0x10` are expressions, after which counting cannot go on.
 */
export function takeEnumerators(
    type: TypeInfo,
    numbering: Numbering,
): { enumerators: Enumerator[]; underlying: string } | undefined {
    const enumerators: Enumerator[] = [];
    let [previous, largest, sawExpression] = [-1n, 0n, false];
    for (const field of type.get_fields()) {
        field.require(
            field.is_public() || field.is_default_access(),
            "an enumerator must be public",
        );
        field.require(
            field.has_wildcard_type(),
            `an enumerator has no type of its own; write @${type.get_metafunction_name()}<${field.type()}>`,
        );
        const value = field.initializer() || String(numbering.after(previous));
        if (/^\d+$/.test(value)) {
            field.require(
                !sawExpression,
                "enumerators whose value is not a decimal number must come last",
            );
            previous = BigInt(value);
            if (previous > largest) largest = previous;
        } else {
            sawExpression = true;
        }
        enumerators.push({ name: field.name(), label: field.display_name(), value });
        field.mark_for_removal_from_enclosing_type();
    }
    type.remove_marked_members();

    const underlying =
        type.get_argument(0) || (sawExpression ? undefined : numbering.typeFor(largest));
    const named = enumerators.filter(({ name }) => name !== "_");
    if (named.length === 0) type.error("there must be at least one enumerator");
    else if (underlying) return { enumerators: named, underlying };
    else if (!sawExpression) type.error(`no integer type can hold ${largest}`);
    else
        type.error(
            `with a value that is not a decimal number, give the underlying type: @${type.get_metafunction_name()}<int>`,
        );
    return undefined;
}

/** cppfront's generated functions have variables of these names, which hide such a type there. */
export function warnIfNamed(type: TypeInfo, ...variables: string[]): void {
    if (!variables.includes(type.name())) return;
    const applied = `@${type.get_metafunction_name()}`;
    type.warn_not_portable(
        `cppfront rejects an ${applied} type named '${type.name()}'`,
        "Rename the type.",
    );
}

/** The stored value, the constants, and copying and comparing. */
export function addRepresentation(
    type: TypeInfo,
    underlying: string,
    constants: Enumerator[],
    initial: string,
    operations = "",
): void {
    type.add_member(`
        _value: ${underlying};
        private operator=: (implicit out this, _val: i64) == _value = cpp2::unchecked_narrow<${underlying}>(_val);
        ${operations}
        ${constants.map(({ name, value }) => `${name}: ${type.name()} == ${value};`).join("\n")}
        get_raw_value: (this) -> ${underlying} == _value;
        operator=: (out this) == { _value = ${initial}._value; }
        operator=: (out this, that) == { }
        operator<=>: (this, that) -> std::strong_ordering;`);
}

/** The statement with which `from_string` reports that `_text` names nothing. */
export const reportUnknownName = (type: TypeInfo, kind: string): string =>
    `cpp2::type_safety..report_violation(("can't convert string '" + std::string(_text) + "' to ${kind} of type ${type.display_name()}")..c_str());`;

export const fromCode = (type: TypeInfo): string => `
    from_code: (_text: std::string_view) -> ${type.name()} = {
        return from_string(cpp2::string_util::replace_all(std::string(_text), "${type.display_name()}::", ""));
    }`;
