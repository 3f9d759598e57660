import type { Node } from "../../../syntax/ast.js";
import { walk } from "../../../syntax/walk.js";

const DETAILS = ["access", "specifier", "passing", "keyword", "operator", "operators", "text"];

/** One line for each node: its kind, then its keywords, operators or text. */
export function outline(root: Node): string {
    const lines: string[] = [];
    walk(root, (node, ancestors) => {
        const fields: Record<string, unknown> = { ...node };
        const details = DETAILS.flatMap((field) => fields[field] ?? []);
        lines.push("  ".repeat(ancestors.length) + [node.kind, ...details].join(" "));
    });
    return lines.join("\n");
}
