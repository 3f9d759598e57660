// robot: @mixin<walker, talker, except<talker::name>> type = { }
//
// Copies the members of other types, without inheritance.
import type { DeclarationInfo, TypeInfo } from "../api.js";

export function mixin(type: TypeInfo): void {
    const isExclusion = (argument: string): boolean => /^except\s*</.test(argument);
    const sources = type.get_arguments().filter((argument) => !isExclusion(argument));
    const excluded = type
        .get_arguments()
        .filter(isExclusion)
        .flatMap((list) => list.slice(list.indexOf("<") + 1, -1).split(","))
        .map((name) => name.replace(/["\s]/g, ""));
    type.require(sources.length > 0, "name the types to copy from: @mixin<A, B>");

    const unused = new Set(excluded);
    for (const source of sources.map((name) => type.resolve_type(name))) {
        for (const member of source.type.get_members().filter(isCopied)) {
            const spellings = ["", `${source.type.name()}::`, `${source.name}::`].map(
                (scope) => scope + nameOf(member),
            );
            for (const spelling of spellings) unused.delete(spelling);
            if (spellings.some((spelling) => excluded.includes(spelling))) continue;

            const [copy] = type.add_member(source.substitute(member.source()), member);
            const rival = type
                .get_members()
                .find((other) => other !== copy && clashes(other, copy!));
            if (!rival) continue;
            const isRepeat =
                rival.get_origin() === copy!.get_origin() && rival.source() === copy!.source();
            const owner = rival.get_origin().get_parent()?.name();
            copy!.remove();
            type.require(
                isRepeat,
                `'${nameOf(member)}' comes from both '${owner}' and '${source.name}'; ` +
                    `leave one out with except<${source.type.name()}::${nameOf(member)}>`,
            );
        }
    }
    for (const name of unused) type.error(`there is no member '${name}' to leave out`);
}

/** Constructors, and what other metafunctions generated, describe only the type they are in. */
const isCopied = (member: DeclarationInfo): boolean =>
    !member.has_name("operator=") && (!member.is_generated() || member.get_origin() !== member);

/** A base goes by the name of its type. */
const nameOf = (member: DeclarationInfo): string =>
    member.is_base_object() ? member.as_object().type() : member.name();

function clashes(a: DeclarationInfo, b: DeclarationInfo): boolean {
    if (nameOf(a) !== nameOf(b)) return false;
    if (!a.is_function() || !b.is_function()) return true;
    const [first, second] = [a, b].map((overload) =>
        overload
            .get_parameters()
            .map((parameter) => parameter.get_passing_style() + parameter.type().replace(/\s/g, ""))
            .concat(overload.get_requires_clause())
            .join(),
    );
    return first === second;
}
