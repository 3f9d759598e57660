/** Decides whether a move that cppfront would make loses a value that is still needed. */
import { contains, firstFrom, type Mention, type Region, type Slot } from "./flow.js";

export interface MoveHazard {
    id: string;
    /** Completes "cppfront moves from 'x' here, although ...". */
    reason: string;
}

const STATIC = { id: "move-from-static", reason: "it is static and outlives the call" };
const BORROWED = { id: "move-from-borrowed", reason: "the function does not own it" };
const IN_LOOP = { id: "move-in-loop", reason: "the next iteration needs it" };
const SAME_CALL = { id: "move-in-same-call", reason: "the same call uses it again" };
const IN_HANDLER = { id: "move-before-handler", reason: "a catch handler reads it" };
const USED_LATER = { id: "move-before-last-use", reason: "it is used again later" };

/** Whether moving from the mention can change the variable at all. */
export function isConsumable(mention: Mention): boolean {
    return !mention.binding.isInert && (mention.role === "value" || mention.role === "callee");
}

export function moveHazard(move: Mention): MoveHazard | undefined {
    if (!isConsumable(move)) return undefined;
    const { node, passing = "copy", mentions } = move.binding;
    if (node.kind === "ObjectDeclaration" && node.isStatic) return STATIC;
    if (passing !== "copy" && passing !== "move" && passing !== "forward") return BORROWED;
    if (repeats(move)) return IN_LOOP;

    const index = firstFrom(mentions, move.order);
    const conflicts = (other: Mention): boolean =>
        other.role !== "target" &&
        other.role !== "unevaluated" &&
        (!move.field || !other.field || move.field === other.field) &&
        (!move.capturedBy || move.capturedBy !== other.capturedBy);
    if (move.slot && mentions.slice(0, index).some((m) => conflicts(m) && sharesCall(move, m))) {
        return SAME_CALL;
    }
    const later = mentions.slice(index + 1).find((m) => conflicts(m) && reaches(move, m));
    return later && (later.isInHandler ? IN_HANDLER : USED_LATER);
}

/** Where the mention is evaluated: a capture, where its function expression is made. */
function site(mention: Mention): Region {
    return mention.capturedBy?.parent ?? mention.region;
}

function repeats(move: Mention): boolean {
    if (move.isInReturn) return false;
    let breaks = false;
    for (let region = site(move); region.start > move.binding.order; region = region.parent!) {
        if (region.exit === "return") return false;
        breaks ||= region.exit === "break";
        if (region.kind !== "loop") continue;
        if (!breaks) return true;
        breaks = false;
    }
    return false;
}

function reaches(move: Mention, later: Mention): boolean {
    if (later.isInHandler) return true;
    let hasLeft = move.isInReturn && !(later.isInReturn && later.region === move.region);
    let region = site(move);
    let inner: Region | undefined;
    for (; !contains(region, later.order); inner = region, region = region.parent!) {
        hasLeft ||= region.exit === "return";
    }
    return !hasLeft && inner?.kind !== "then";
}

/** Arguments are evaluated in any order, and before the call reads those passed by reference. */
function sharesCall(move: Mention, other: Mention): boolean {
    for (let mine: Slot | undefined = move.slot; mine; mine = mine.outer) {
        for (let theirs = other.slot; theirs; theirs = theirs.outer) {
            if (theirs.call === mine.call) return theirs.index !== mine.index;
        }
    }
    return false;
}
