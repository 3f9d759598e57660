/** Facts about a type that rules ask for. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import type { Model } from "../model.js";
import { membersOf, basesOf } from "../names/members.js";
import type { TypeCategory } from "../program.js";
import { identifierOf } from "../walk.js";
import { isFloating } from "./arithmetic.js";
import { sameObjectType } from "./identity.js";
import { meaning } from "./meaning.js";
import { fieldsOf, fieldType, libraryClassName } from "./members.js";
import { withoutReference } from "./type.js";
import type { ClassTy, Ty } from "./type.js";

const TRIVIAL_CLASSES =
    /^(?:w?string_view|span|initializer_list|reference_wrapper|monostate|tm|l?l?div_t|__iterator|chrono::(?:duration|time_point))$/;
const TRIVIAL_WITH_ELEMENTS = /^(?:array|pair|tuple|optional|complex|bitset)$/;

export function categoryOf(type: Ty): TypeCategory {
    const object = withoutReference(type);
    switch (object.kind) {
        case "number":
            return object.name === "bool" ? "bool" : isFloating(object) ? "floating" : "integer";
        case "lambda":
            return "class";
        case "parameter":
        case "dependent":
            return "dependent";
        case "expansion":
            return categoryOf(object.pattern);
        case "auto":
        case "value":
        case "pack":
        case "reference":
            return "unknown";
        default:
            return object.kind;
    }
}

/** A destructor, or a constructor or assignment that copies, with a body of its own. */
function runsCode(m: Model, owner: ClassTy, member: cpp.Declaration): boolean {
    if (member.kind !== "FunctionDeclaration") return false;
    if (member.role === "destructor")
        return member.definedAs !== "default" || member.specifiers.includes("virtual");
    if (member.role !== "constructor" && identifierOf(member) !== "operator=") return false;
    const first = member.parameters[0];
    const self: Ty = changed(owner, { arguments: undefined });
    const type = first && withoutReference(meaning(m, first.type));
    const mayCopy =
        type &&
        (type.kind === "class"
            ? type.declaration === owner.declaration
            : member.template && sameObjectType(type, self) !== false);
    return (
        Boolean(mayCopy) &&
        member.definedAs !== "default" &&
        (member.parameters[1]?.defaultValue !== undefined || member.parameters.length === 1)
    );
}

function isTrivialClass(m: Model, type: ClassTy): boolean {
    const library = libraryClassName(m, type);
    if (library) {
        const elements = type.arguments?.filter((each) => each.kind !== "value");
        return (
            TRIVIAL_CLASSES.test(library) ||
            (TRIVIAL_WITH_ELEMENTS.test(library) &&
                (elements?.every((each) => isTrivial(m, each)) ?? false))
        );
    }
    const fields = fieldsOf(m, type);
    if (!fields || membersOf(type.declaration).some((member) => runsCode(m, type, member)))
        return false;
    const parts = [...basesOf(m, type), ...fields.map((field) => fieldType(m, type, field))];
    return parts.every((part) => part.kind === "reference" || isTrivial(m, part));
}

export function isTrivial(m: Model, type: Ty): boolean {
    const object = withoutReference(type);
    if (object.kind === "array") return isTrivial(m, object.of);
    if (object.kind === "class") return m.deeper(() => isTrivialClass(m, object), false);
    if (object.kind === "lambda") {
        const { captures, defaultCapture } = object.node;
        return defaultCapture !== "=" && captures.every((capture) => capture.byReference);
    }
    return /^(?:number|pointer|enum|nullptr|member-pointer)$/.test(object.kind);
}
