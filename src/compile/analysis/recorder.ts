import { append } from "../../support/maps.js";
import type * as ast from "../../syntax/ast.js";
import { nameOf } from "../tree/declarations.js";
import { identifier } from "../tree/expressions.js";
import { type Binding, type Brace, Flow, isLocal, type Region } from "./flow.js";

type BindingFields = Pick<Binding, "kind" | "node"> & Partial<Binding>;

/** Keeps the open scopes and regions while the tree is walked, and writes the current `Flow`. */
export class Recorder {
    flow = new Flow();
    region: Region;
    /** cppfront's analysis skips `catch` handlers altogether. */
    handlerDepth = 0;
    private clock = 0;
    private readonly visible = new Map<string, Binding[]>();
    private readonly declared: Binding[] = [];

    constructor(root: ast.Node) {
        this.region = { kind: "function", node: root, start: 0, end: 0, depth: 0, steps: [] };
    }

    tick(): number {
        return ++this.clock;
    }

    lookUp(name: string): Binding | undefined {
        return this.visible.get(name)?.at(-1);
    }

    declare(fields: BindingFields): Binding {
        const { node } = fields;
        const binding: Binding = {
            kind: fields.kind,
            name: node.kind === "Using" ? identifier(node.name.parts.at(-1)!) : nameOf(node),
            node,
            order: this.tick(),
            region: this.region,
            passing: fields.passing,
            isDeferred: fields.isDeferred ?? false,
            isTracked: (fields.isTracked ?? true) && this.handlerDepth === 0,
            indirection: fields.indirection ?? 0,
            isInert: fields.isInert ?? false,
            scopeEnd: Infinity,
            mentions: [],
        };
        if (binding.name !== "_") {
            append(this.visible, binding.name, binding);
            this.declared.push(binding);
        }
        if (isLocal(binding)) {
            this.flow.variables.push(binding);
            this.region.steps.push(binding);
        }
        if (binding.isTracked && (isLocal(binding) || node.kind === "Using")) {
            append(this.flow.namesakes, binding.name, binding);
        }
        return binding;
    }

    /** Returns what `closeScope` needs. */
    openScope(): number {
        return this.declared.length;
    }

    closeScope(scope: number): void {
        while (this.declared.length > scope) {
            const binding = this.declared.pop()!;
            binding.scopeEnd = this.tick();
            this.visible.get(binding.name)!.pop();
        }
    }

    openRegion(kind: Region["kind"], node: ast.Node, nests = true): Region {
        const parent = this.region;
        const depth = parent.depth + (nests ? 1 : 0);
        this.region = { kind, node, parent, start: this.tick(), end: Infinity, depth, steps: [] };
        this.region.repeated =
            kind === "loop" || kind === "closure" ? this.region : parent.repeated;
        if (parent.parent) parent.steps.push(this.region);
        return this.region;
    }

    closeRegion(): void {
        this.region.end = this.tick();
        this.region = this.region.parent!;
    }

    /** An opening brace is at the depth outside the block, a closing one at the depth inside. */
    brace(of: Brace["of"], closes: boolean): void {
        if (this.handlerDepth > 0) return;
        this.flow.braces.push({ order: this.tick(), depth: this.region.depth, of, closes });
    }
}
