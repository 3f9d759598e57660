/** Plans `--bridge`: which method bodies may move, to which `Impl` type, with which friends. */
import type * as cpp from "../cpp/ast.js";
import { findAll, lastPart } from "../cpp/walk.js";
import { append } from "../support/maps.js";
import { detectLineEnd } from "../text/encoding.js";
import { lineEndAfter, namespacesOf, outermost } from "./items.js";
import type { Bridge, Grant, Item, View } from "./model.js";
import { isTranslationUnit, mayChange } from "./modules.js";
import { ownerOf } from "./units.js";
import type { Workspace } from "./workspace.js";

type Impl = Pick<Bridge, "implName" | "grants">;

export class Bridges {
    /** A Cpp2 type cannot be reopened, so each source file has its own for a class. */
    private readonly impls = new Map<View, Map<cpp.ClassDeclaration, Impl | undefined>>();
    private readonly takenNames: Set<string>;
    private readonly friendsByName = new Map<string, cpp.Friend[]>();

    constructor(private readonly workspace: Workspace) {
        this.takenNames = new Set(
            workspace.views.flatMap((view) => view.text.match(/\b\w+Impl\d*\b/g) ?? []),
        );
        for (const view of workspace.views.filter((it) => it.text.includes("friend"))) {
            for (const friend of workspace
                .declarationsOf(view)
                .flatMap((it) => findAll(it, "Friend"))) {
                const name = befriendedClass(friend);
                if (name) append(this.friendsByName, name, friend);
            }
        }
    }

    /** Unset for anything but a plain method that a source file defines out of line. */
    of({ node: definition, view }: Item): Bridge | undefined {
        if (definition.kind !== "FunctionDeclaration" || !isTranslationUnit(view)) return undefined;
        if (definition.body?.kind !== "Block" || definition.template) return undefined;
        const { program } = this.workspace;
        const owner = program.ownerOf(definition);
        const declaration = program.redeclarations(definition).find((it) => it.parent === owner);
        if (!owner || !declaration || !this.workspace.itemOf(outermost(owner))) return undefined;
        const own = this.impls.get(view) ?? new Map<cpp.ClassDeclaration, Impl | undefined>();
        this.impls.set(view, own);
        if (!own.has(owner)) own.set(owner, this.implFor(owner));
        const impl = own.get(owner);
        const namespaces = namespacesOf(this.nestingOf(owner)[0]!).slice(
            namespacesOf(definition).length,
        );
        return impl && { ...impl, owner, declaration, definition, namespaces };
    }

    /** The classes around `owner`, outermost first, and then itself. */
    private nestingOf(owner: cpp.ClassDeclaration): cpp.ClassDeclaration[] {
        const holder = owner.parent?.kind === "Variables" ? owner.parent.parent : owner.parent;
        const outer =
            holder?.kind === "ClassDeclaration" ? holder : ownerOf(owner, this.workspace.program);
        return outer ? [...this.nestingOf(outer), owner] : [owner];
    }

    private implFor(owner: cpp.ClassDeclaration): Impl | undefined {
        const nesting = this.nestingOf(owner);
        const names = nesting.map((it) => (it.name ? lastPart(it.name).text : ""));
        const closed = nesting.filter(hasSecrets);
        if (nesting.some((it) => it.template) || !closed.every((it) => this.isEditable(it)))
            return undefined;
        const stem = `${names.join("")}Impl`;
        let implName = stem;
        for (let count = 2; this.takenNames.has(implName); count++) implName = `${stem}${count}`;
        this.takenNames.add(implName);

        const home = namespacesOf(nesting[0]!).join("::");
        const friends = names
            .flatMap((name) => this.friendsByName.get(name) ?? [])
            .filter(
                (it) =>
                    it.parent?.kind === "ClassDeclaration" && namespacesOf(it).join("::") === home,
            );
        const places = new Map<cpp.ClassDeclaration, cpp.Node>([
            ...friends.map((it) => [it.parent as cpp.ClassDeclaration, it] as const),
            ...closed.map((it) => [it, lastMemberOf(it)] as const),
        ]);
        const grants = [...places]
            .filter(([within]) => this.isEditable(within))
            .map(([within, after]) => this.grant(within, after, implName));
        return { implName, grants };
    }

    private isEditable(node: cpp.Node): boolean {
        const item = this.workspace.itemOf(outermost(node));
        return item !== undefined && mayChange(item.view);
    }

    private grant(within: cpp.ClassDeclaration, after: cpp.Node, implName: string): Grant {
        const { text } = this.workspace.viewOf(within)!;
        const line = `friend class ${implName};`;
        const offset = lineEndAfter(text, after.end);
        if (text[offset - 1] !== "\n") return { within, offset, text: ` ${line}` };
        const model = after.kind === "Friend" ? after : (within.members!.findLast(isCode) ?? after);
        const indent = /^[ \t]*/.exec(
            text.slice(text.lastIndexOf("\n", model.start) + 1, model.start),
        )![0];
        return {
            within,
            offset,
            text: indent + line + detectLineEnd(text.slice(within.start, offset)),
        };
    }
}

function befriendedClass({ declaration }: cpp.Friend): string | undefined {
    if (declaration.kind === "NamedType") return lastPart(declaration.name).text;
    return declaration.kind === "FunctionDeclaration"
        ? declaration.name.parts.at(-2)?.text
        : undefined;
}

/** Whether the methods may reach something that others cannot, in the class or in a base. */
function hasSecrets({ bases, members = [], keyword }: cpp.ClassDeclaration): boolean {
    const isHidden = (member: cpp.Declaration): boolean =>
        member.kind === "ConditionalGroup" || ("access" in member && member.access !== "public");
    return bases.length > 0 || keyword === "class" || members.some(isHidden);
}

function isCode({ kind }: cpp.Declaration): boolean {
    return kind !== "AccessLabel" && kind !== "Directive" && kind !== "ConditionalGroup";
}

/** A new `friend` goes with the others, or at the end. */
function lastMemberOf({ members = [] }: cpp.ClassDeclaration): cpp.Node {
    return members.findLast((member) => member.kind === "Friend") ?? members.at(-1)!;
}
