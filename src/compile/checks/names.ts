/** `.` reaches into objects and `::` into types. */
import type * as ast from "../../syntax/ast.js";
import { isLocal } from "../analysis/flow.js";
import type { Recorder } from "../analysis/recorder.js";
import type { Report } from "../report.js";
import { bareName, identifier, qualifiedName, type Suffix } from "../tree/expressions.js";

export function checkQualifiedName(name: ast.Name, scopes: Recorder, report: Report): void {
    if (name.global || scopes.handlerDepth > 0) return;
    const owner = scopes.lookUp(identifier(name.parts[0]!));
    if (!owner?.isTracked || !(isLocal(owner) || owner.kind === "global")) return;
    report.error(
        name,
        "scope-of-object",
        `'${owner.name}' is an object, so '::' cannot follow it`,
        `Write '${owner.name}.' to reach a member, or rename the object.`,
    );
}

export function checkAccess(
    name: ast.Name,
    suffixes: Suffix[],
    scopes: Recorder,
    report: Report,
): void {
    const first = suffixes[0]!;
    if (first.kind === "Call" && first.arguments.length === 1 && name.parts.length === 2) {
        const isPlain = !name.global && !name.parts[1]!.templateArguments;
        if (!isPlain || qualifiedName(name) !== "std::move") return;
        report.error(name, "std-move", "Cpp2 has no one-argument 'std::move'", "Write '(move x)'.");
    } else if (first.kind === "Member" && scopes.handlerDepth === 0) {
        const owner = scopes.lookUp(bareName(name) ?? "");
        if (owner?.kind !== "type") return;
        report.error(
            name,
            "member-of-type",
            `'${owner.name}' is a type, so '${first.operator}' cannot follow it`,
            `Write '${owner.name}::' to reach a member.`,
        );
    }
}
