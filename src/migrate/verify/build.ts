/** A session's files as a C++ compiler sees them: before migration, or as one compiler lowers them. */
import type { Draft } from "../layout/index.js";
import type { View } from "../model.js";
import type { Workspace } from "../workspace.js";
import { hashOf } from "./cache.js";
import type { Lowerings } from "./lowering.js";
import type { Mirror } from "./mirror.js";
import type { Compiled, CompileJob, Toolchain } from "./toolchain.js";

export interface BuildPlace {
    toolchain: Toolchain;
    mirror: Mirror;
    /** The include folder of the compiler that `lowerings` uses. */
    runtime: string;
}

/** A macro like `max` or `N` would reach into the runtime header, so the order must be the real one. */
const INTRUSIVE_MACRO = /^[ \t]*#[ \t]*define[ \t]+(?:[a-z_]|\w\b)/m;

export class Build {
    private texts = new Map<string, string>();
    private readonly hashes = new Map<View, { text: string; hash: string }>();
    private readonly closures = new Map<View, View[]>();

    constructor(
        private readonly workspace: Workspace,
        private readonly place: BuildPlace,
        readonly lowerings: Lowerings,
    ) {}

    /** Makes the mirror show the project with these drafts applied. */
    async show(drafts: Draft[]): Promise<void> {
        const files = await this.lowerings.filesWith(drafts, this.workspace.views);
        const texts = new Map(files.map(({ path, text }) => [path, text]));
        for (const path of new Set([...this.texts.keys(), ...texts.keys()]))
            this.place.mirror.set(path, texts.get(path));
        this.texts = texts;
    }

    /** The file and the project's headers that it includes. */
    closureOf(unit: View): View[] {
        if (!this.closures.has(unit))
            this.closures.set(unit, [unit, ...this.workspace.includesOf(unit)]);
        return this.closures.get(unit)!;
    }

    compile(unit: View, changes: Partial<CompileJob> = {}): Promise<Compiled> {
        return this.place.toolchain.compile({ ...this.jobFor(unit), ...changes });
    }

    link(units: View[]): Promise<string | undefined> {
        return this.place.toolchain.link(units.map((unit) => this.jobFor(unit)));
    }

    /** Stands for the text of one file as it is now shown. */
    hashOf(view: View): string {
        const text = this.texts.get(view.path) ?? view.text;
        if (this.hashes.get(view)?.text !== text)
            this.hashes.set(view, { text, hash: hashOf(text) });
        return this.hashes.get(view)!.hash;
    }

    private jobFor(unit: View): CompileJob {
        const closure = this.closureOf(unit);
        const isLowered = (view: View): boolean =>
            /^#include "cpp2(?:util\.h|\/)/m.test(this.texts.get(view.path) ?? "");
        return {
            mirror: this.place.mirror,
            runtime: this.place.runtime,
            path: unit.path,
            contents: closure.map((view) => this.hashOf(view)).join(),
            withPrologue:
                isLowered(unit) ||
                (closure.some(isLowered) &&
                    !closure.some((view) => INTRUSIVE_MACRO.test(view.text))),
        };
    }
}
