/** A set of related files, indexed and cut into declarations. */
import type * as cpp from "../cpp/ast.js";
import type { Program } from "../cpp/program.js";
import { append } from "../support/maps.js";
import { InputError } from "../text/diagnostics.js";
import { LineMap } from "../text/line-map.js";
import { allItems, itemsOf } from "./items.js";
import { segmentAt, type Item, type Source, type View } from "./model.js";
import type { LineRange, Place } from "./types.js";

export class Workspace {
    /** The files that could not be parsed, each with the cause. */
    readonly unreadable = new Map<View, string>();
    private readonly viewByPath: Map<string, View>;
    private readonly files = new Map<View, cpp.File>();
    private readonly topItems = new Map<View, Item[]>();
    private readonly itemByNode = new Map<cpp.Node, Item>();
    private readonly viewsBySource = new Map<Source, View[]>();
    private readonly lineMaps = new Map<Source, LineMap>();

    constructor(
        readonly program: Program,
        readonly views: readonly View[],
    ) {
        this.viewByPath = new Map(views.map((view) => [view.path, view]));
        for (const view of views) append(this.viewsBySource, view.source, view);
        for (const file of program.files) {
            const view = this.viewByPath.get(file.path);
            if (view) this.files.set(view, file);
        }
    }

    /** Parses the file if that has not happened yet. One that cannot be read has none. */
    declarationsOf(view: View): cpp.Declaration[] {
        try {
            return this.unreadable.has(view) ? [] : this.fileOf(view).declarations;
        } catch (error) {
            if (!(error instanceof InputError)) throw error;
            this.unreadable.set(view, error.reason);
            return [];
        }
    }

    viewAt(path: string): View | undefined {
        return this.viewByPath.get(path);
    }

    viewOf(node: cpp.Node): View | undefined {
        return this.viewAt(this.program.fileOf(node).path);
    }

    viewsOf(source: Source): View[] {
        return this.viewsBySource.get(source) ?? [];
    }

    fileOf(view: View): cpp.File {
        return this.files.get(view)!;
    }

    /** Unset for anything but a C++ declaration at file scope or in a namespace that can be split. */
    itemOf(node: cpp.Node): Item | undefined {
        const view = node.start >= 0 ? this.viewOf(node) : undefined;
        if (view) this.itemsOf(view);
        return this.itemByNode.get(node);
    }

    /** The top-level items. */
    itemsIn(source: Source): Item[] {
        return this.viewsOf(source).flatMap((view) => this.itemsOf(view));
    }

    includersOf(view: View): View[] {
        return this.program
            .includersOf(this.fileOf(view))
            .flatMap((it) => this.viewAt(it.path) ?? []);
    }

    includesOf(view: View): View[] {
        return this.program
            .includesOf(this.fileOf(view))
            .flatMap((it) => this.viewAt(it.path) ?? []);
    }

    /** The node was lowered from Cpp2. */
    isLowered(node: cpp.Node): boolean {
        const view = node.start >= 0 ? this.viewOf(node) : undefined;
        return view !== undefined && !segmentAt(view, node.start);
    }

    linesOf({ view, node }: Item): LineRange {
        const { shift } = segmentAt(view, node.start)!;
        const lines = this.linesIn(view.source);
        return {
            first: lines.lineAt(node.start + shift),
            last: lines.lineAt(node.end - 1 + shift),
        };
    }

    /** Unset for a node that is in no source as it stands. */
    placeOf(node: cpp.Node): Place | undefined {
        const view = node.start >= 0 ? this.viewOf(node) : undefined;
        const segment = view && segmentAt(view, node.start);
        if (!view || !segment) return undefined;
        return {
            file: view.source.path,
            ...this.linesIn(view.source).positionAt(node.start + segment.shift),
        };
    }

    private itemsOf(view: View): Item[] {
        let items = this.topItems.get(view);
        if (items) return items;
        items = this.declarationsOf(view).length > 0 ? itemsOf(view, this.fileOf(view)) : [];
        this.topItems.set(view, items);
        for (const item of allItems(items)) this.itemByNode.set(item.node, item);
        return items;
    }

    private linesIn(source: Source): LineMap {
        if (!this.lineMaps.has(source)) this.lineMaps.set(source, new LineMap(source.text));
        return this.lineMaps.get(source)!;
    }
}
