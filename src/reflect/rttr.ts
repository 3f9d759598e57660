/** Writes a source file that registers types with RTTR. */
import { chain, pointerTo, preamble } from "./registration.js";
import type {
    ClassEntry,
    EnumEntry,
    Field,
    Method,
    Parameter,
    Registration,
} from "./registration.js";

const REFERENCE_QUALIFIED = `// Cpp2's methods are ref-qualified, a form of member pointer that RTTR does not know.
namespace rttr::detail {
${["&", "const&"]
    .map(
        (qualifier) => `template <typename R, typename C, bool NoThrow, typename... Args>
struct function_traits<R (C::*)(Args...) ${qualifier} noexcept(NoThrow)> : function_traits<R(Args...)> {
    using class_type = C;
};`,
    )
    .join("\n")}
} // namespace rttr::detail
`;

const BASE_HELPER = `namespace {
// Does what RTTR_ENABLE does for a base, without changing the class.
template <typename Derived, typename Base>
void register_base() {
    using namespace rttr::detail;
    const base_class_info base(rttr::type::get<Base>(), &rttr_cast_impl<Derived, Base>);
    type_register::register_base_class(rttr::type::get<Derived>(), base);
}
} // namespace
`;

/** What follows a registration in a second pair of parentheses. */
function options(parameters: Parameter[]): string {
    const names = parameters.map(({ name }) => `"${name ?? ""}"`);
    const defaults = parameters.flatMap(({ fallback }) => fallback ?? []);
    const all = [
        ...(names.length > 0 ? [`rttr::parameter_names(${names.join(", ")})`] : []),
        ...(defaults.length > 0 ? [`rttr::default_arguments(${defaults.join(", ")})`] : []),
    ];
    return all.length > 0 ? `(${all.join(", ")})` : "";
}

function property(owner: string, { name, isReadonly }: Field): string {
    return `.${isReadonly ? "property_readonly" : "property"}("${name}", &${owner}::${name})`;
}

function method(owner: string, each: Method): string {
    return `.method("${each.name}", ${pointerTo(owner, each)})${options(each.parameters)}`;
}

function registerClass({ name, constructors, fields, methods }: ClassEntry): string {
    return chain(`rttr::registration::class_<${name}>("${name}")`, [
        ...constructors.map(
            (parameters) =>
                `.constructor<${parameters.map((each) => each.type).join(", ")}>()${options(parameters)}`,
        ),
        ...fields.map((field) => property(name, field)),
        ...methods.map((each) => method(name, each)),
    ]);
}

function registerEnum({ name, enumerators, isClass }: EnumEntry): string {
    if (isClass) {
        const constants = enumerators.map((each) =>
            property(name, { name: each, isReadonly: true }),
        );
        return chain(`rttr::registration::class_<${name}>("${name}")`, constants);
    }
    const values = enumerators.map((each) => `\n        rttr::value("${each}", ${name}::${each})`);
    return `    rttr::registration::enumeration<${name}>("${name}")${values.length > 0 ? `(${values.join(",")})` : ""};`;
}

export function rttrSource(plan: Registration): string {
    const classes = plan.entries.filter((entry) => entry.kind === "class");
    // RTTR copies a base's members to the classes that it knows to derive from it, so these come first.
    const bases = classes.flatMap((entry) =>
        entry.bases.map((base) => `    register_base<${entry.name}, ${base.name}>();`),
    );
    const isQualified = classes.some((entry) =>
        entry.methods.some((each) => each.qualifiers.includes("&")),
    );
    const entries = plan.entries.map((entry) =>
        entry.kind === "class" ? registerClass(entry) : registerEnum(entry),
    );
    return [
        ...preamble(plan, "rttr", ["rttr/registration"]),
        ...(isQualified ? [REFERENCE_QUALIFIED] : []),
        ...(bases.length > 0 ? [BASE_HELPER] : []),
        "RTTR_REGISTRATION {",
        [...(bases.length > 0 ? [bases.join("\n")] : []), ...entries].join("\n\n"),
        "}\n",
    ].join("\n");
}
