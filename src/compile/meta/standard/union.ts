import type { TypeInfo } from "../api.js";

interface Alternative {
    name: string;
    /** The name as a part of `is_name` and `set_name`. */
    label: string;
    type: string;
    tag: number;
}

/** Holds one of its data members, or none, and knows which. */
export function union(type: TypeInfo): void {
    const alternatives = takeAlternatives(type);
    if (alternatives.length === 0) return type.error("there must be at least one alternative");
    const each = (line: (alternative: Alternative) => string, separator = "\n"): string =>
        alternatives.map(line).join(separator);
    const largest = (measure: string): string =>
        `cpp2::max(${each((it) => `${measure}(${it.type})`, ", ")})`;
    const copyFromThat = each(
        (it) => `if that..is_${it.label}() { set_${it.label}(that..${it.name}()); }`,
    );

    type.add_member(`
        _storage: cpp2::aligned_storage<${largest("sizeof")}, ${largest("alignof")}> = ();
        _discriminator: ${alternatives.length < 127 ? "i8" : "i16"} = -1;
        ${each(accessors)}
        private _destroy: (inout this) = {
            ${each((it) => `if is_${it.label}() { std::destroy_at(${address(it.type)}); }`)}
            _discriminator = -1;
        }
        operator=: (move this) = { _destroy(); _ = this; }
        operator=: (out this) = { }
        operator=: (out this, that) = { _storage = (); _discriminator = -1; ${copyFromThat} }
        operator=: (inout this, that) = { _storage = _; _discriminator = _; ${copyFromThat} }`);
}

function takeAlternatives(type: TypeInfo): Alternative[] {
    return type.get_fields().map((field, tag) => {
        field.require(
            field.is_public() || field.is_default_access(),
            "an alternative must be public",
        );
        field.require(!field.has_initializer(), "an alternative cannot have an initializer");
        field.require(
            !/^(is|set)_/.test(field.name()),
            "an alternative's name cannot start with 'is_' or 'set_'",
        );
        field.remove();
        // `sizeof` takes an expression, which cannot start with `*` or `const`.
        const spelled = /^(\*|const\b)/.test(field.type())
            ? `std::type_identity_t<${field.type()}>`
            : field.type();
        return { name: field.name(), label: field.display_name(), type: spelled, tag };
    });
}

const address = (type: string): string => `reinterpret_cast<*${type}>(_storage&)`;

function accessors({ name, label, type, tag }: Alternative): string {
    const setter = (parameter: string, passed: string, assigned: string): string => `
        set_${label}: (inout this, ${parameter}) = {
            if is_${label}() { ${address(type)}* = ${assigned}; }
            else { _destroy(); std::construct_at(${address(type)}, ${passed}); }
            _discriminator = ${tag};
        }`;
    return `
        is_${label}: (this) -> bool = _discriminator == ${tag};
        ${name}: (this) -> forward ${type} pre(is_${label}()) = ${address(`const ${type}`)}*;
        ${name}: (inout this) -> forward ${type} pre(is_${label}()) = ${address(type)}*;
        ${setter(`_value: ${type}`, "_value", "_value")}
        ${setter("forward _args...: _", "_args...", `:${type} = (_args...)`)}`;
}
