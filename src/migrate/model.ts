/** The things that every stage of a migration talks about. */
import type { Converted, Note, Reason, Unit } from "../../rules/api.js";
import type * as cpp from "../cpp/ast.js";
import type { SourceText } from "../system/read.js";
import type { UnitReport } from "./types.js";

/** A file on disk, in either syntax. */
export interface Source extends SourceText {
    /** The user asked for it to be migrated. */
    isTarget: boolean;
    /** Set when its place in the project keeps all of it in C++. */
    barred?: Reason;
}

/** Text that is the same in a view and in its source, `shift` further on in the source. */
export interface Segment extends cpp.Span {
    shift: number;
}

/** A C++ file as the compiler sees it: a source itself, or a file that a Cpp2 source generates. */
export interface View {
    path: string;
    text: string;
    source: Source;
    /** In order. Whatever lies outside them was lowered from Cpp2. */
    segments: Segment[];
}

/** The sources that end up in one Cpp2 file: one, or a header and its source file. */
export interface Module {
    /** The header comes first. */
    views: View[];
}

/** A declaration at namespace scope with the text that belongs to it. Siblings tile their scope. */
export interface Item {
    node: cpp.Declaration;
    view: View;
    parent?: Item;
    /** Where the comments and blank lines above it start. */
    lead: number;
    /** After its trailing comment and line end. */
    end: number;
    /** For a namespace that can be split: its contents, which lie from `start` to `end`. */
    inner?: cpp.Span & { items: Item[] };
}

export type Refusal = Note<Reason>;

/** A method whose body moves to an `Impl` type while its class stays C++. */
export interface Bridge {
    owner: cpp.ClassDeclaration;
    declaration: cpp.FunctionDeclaration;
    definition: cpp.FunctionDeclaration;
    implName: string;
    /** The namespaces of the class that are not open around the definition. */
    namespaces: string[];
    grants: Grant[];
}

/** A `friend` line that gives an `Impl` type the access that the methods had. */
export interface Grant {
    within: cpp.ClassDeclaration;
    offset: number;
    text: string;
}

/** A unit and how far it has come. */
export interface Candidate {
    unit: Unit;
    item: Item;
    name: string;
    kind: UnitReport["kind"];
    bridge?: Bridge;
    /** Known from the start, so no rule is asked. */
    barred?: Refusal;
    /** The plain spelling failed verification. */
    guarded: boolean;
    /** Set by verification. */
    failure?: Refusal;
    /** The rules' last answer is one of these two. */
    conversion?: Converted & { stub?: string };
    declined?: Refusal;
    /** Another unit's Cpp2 has taken this declaration in. */
    absorbedBy?: Candidate;
}

/** It becomes Cpp2 in its own place, as far as is known yet. */
export function isLive({ barred, failure, declined, absorbedBy }: Candidate): boolean {
    return !barred && !failure && !declined && !absorbedBy;
}

export function segmentAt(view: View, offset: number): Segment | undefined {
    let low = 0;
    let high = view.segments.length;
    while (high - low > 1) {
        const middle = (low + high) >>> 1;
        if (view.segments[middle]!.start <= offset) low = middle;
        else high = middle;
    }
    const segment = view.segments[low];
    return segment && segment.start <= offset && offset < segment.end ? segment : undefined;
}
