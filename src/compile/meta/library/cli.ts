// options: @cli type = { public input: std::string; public max_count: int = 1; }
//
// `o.parse(args)` fills the fields from `--input a.txt --max-count=3`. A bool is a flag, a
// std::vector repeats, and any other field without a default is required unless std::optional.
import type { ObjectInfo, TypeInfo } from "../api.js";

const READ_VALUE = `
    read_value: <Parsed> (text: std::string_view, inout value: Parsed) -> bool = {
        if constexpr std::is_assignable_v<cpp2::cpp1_ref<Parsed>, std::string_view> {
            value = text;
            return true;
        } else if constexpr std::is_integral_v<Parsed> && sizeof(Parsed) == 1 && !std::is_same_v<Parsed, char> {
            wide := 0;
            if !read_value(text, wide) || !std::in_range<Parsed>(wide) { return false; }
            value = cpp2::unchecked_narrow<Parsed>(wide);
            return true;
        } else {
            if std::is_unsigned_v<Parsed> && text..find('-') != std::string_view::npos { return false; }
            stream := std::istringstream(std::string(text));
            stream >> value;
            return !stream..fail() && stream&*..peek() == std::char_traits<char>::eof();
        }
    }`;

interface Option {
    field: string;
    spelling: string;
    kind: "flag" | "list" | "required" | "optional";
    /** The type of one value. */
    type: string;
    help: string;
}

export function cli(type: TypeInfo): void {
    type.reserve_names("parse", "try_parse", "usage", "read_value", "help");
    const options = type.get_fields().map(optionFor);
    if (options.length === 0) return type.error("there is no data member to make an option of");
    const required = options.filter(({ kind }) => kind === "required");
    const width = Math.max(...options.map((option) => synopsis(option).length));
    const usage = options.map((option) =>
        `  ${synopsis(option).padEnd(width)}  ${option.help}`.trimEnd(),
    );

    type.add_member(
        `usage: () -> std::string_view = ${["Options:", ...usage].map(lineLiteral).join("\n")};`,
    );
    type.add_member(`
        try_parse: (inout this, command_line) -> std::string = {
            ${required.map(({ field }) => `saw_${field} := false;`).join("\n")}
            (copy position: std::size_t = 1) while position < command_line..size() next position++ {
                option: std::string_view = command_line[position];
                equals: const = option..find('=');
                key: const std::string = option..substr(0u, equals);
                ${options
                    .filter(({ kind }) => kind === "flag")
                    .map(flagCase)
                    .join("\n")}
                if ${options.map(({ spelling }) => `key != "${spelling}"`).join(" && ")} {
                    return "unknown option '" + key + "'";
                }
                if equals != std::string_view::npos { option..remove_prefix(equals + 1u); }
                else if position + 1u == command_line..size() { return key + " needs a value"; }
                else { position++; option = command_line[position]; }
                invalid: const = "'" + std::string(option) + "' is not a valid value for " + key;
                ${options.map((option) => valueCase(type, option)).join("\n")}
                _ = option;
            }
            ${required.map(({ field, spelling }) => `if !saw_${field} { return "${spelling} is required"; }`).join("\n")}
            return "";
        }`);
    type.add_member(`
        parse: (inout this, command_line) = {
            for command_line do (word) {
                if word == "--help" || word == "-h" { std::cout << usage(); std::exit(0); }
            }
            problem: const = try_parse(command_line);
            if !problem..empty() { std::cerr << problem << "\\n" << usage(); std::exit(2); }
        }`);
    type.add_member(READ_VALUE);
}

function optionFor(field: ObjectInfo): Option {
    field.require(!field.is_const(), "an option cannot be const");
    const [, wrapper, inner] = /^std::(vector|optional)<(.*)>$/s.exec(field.type()) ?? [];
    const type = inner?.trim() ?? field.type();
    let kind: Option["kind"] = wrapper || field.has_initializer() ? "optional" : "required";
    if (wrapper === "vector") kind = "list";
    else if (type === "bool") kind = "flag";
    const fallback = /^(\(\))?$/.test(field.initializer()) ? "" : `default: ${field.initializer()}`;
    const help = {
        flag: fallback,
        optional: fallback,
        list: "may be repeated",
        required: "required",
    }[kind];
    const spelling = `--${field.display_name().replaceAll("_", "-")}`;
    return { field: field.name(), spelling, kind, type, help };
}

const synopsis = ({ spelling, kind }: Option): string =>
    kind === "flag" ? spelling : `${spelling} VALUE`;

/** `$` would interpolate. */
const lineLiteral = (line: string): string => JSON.stringify(`${line}\n`).replaceAll("$", "\\044");

const flagCase = ({ field, spelling }: Option): string => `
    if option == "${spelling}" { this.${field} = true; continue; }
    if option == "--no${spelling.slice(1)}" { this.${field} = false; continue; }`;

function valueCase(owner: TypeInfo, { field, spelling, kind, type }: Option): string {
    const store = (value: string): string =>
        kind === "list" ? `this.${field}..push_back(${value});` : `this.${field} = ${value};`;
    const enumerators = owner.find_type(type)?.type.get_enumerators() ?? [];
    const choices =
        type === "bool"
            ? [
                  ["true", "true"],
                  ["false", "false"],
              ]
            : enumerators.map((constant) => [
                  constant.display_name(),
                  `${type}::${constant.name()}`,
              ]);
    const read =
        choices.length > 0
            ? `${choices.map(([word, value]) => `if option == "${word}" { ${store(value!)} } else `).join("")}{ return invalid; }`
            : `parsed: ${type} = (); if !read_value(option, parsed) { return invalid; } ${store("parsed")}`;
    return `if key == "${spelling}" { ${read} ${kind === "required" ? `saw_${field} = true;` : ""} }`;
}
