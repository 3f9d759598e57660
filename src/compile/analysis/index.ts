import type * as ast from "../../syntax/ast.js";
import { Report } from "../report.js";
import type { Flow, Mention, Transfer } from "./flow.js";
import { checkInitialization } from "./initialization.js";
import { markLastUses } from "./last-use.js";
import { isConsumable, moveHazard } from "./move-safety.js";
import { Recorder } from "./recorder.js";
import { Tracer } from "./trace.js";

export type Mentions = ReadonlyMap<ast.Name, Mention>;

/** Resolves the local names of a file and decides where each is initialised and moved from. */
export function analyze(file: ast.SourceFile, roots: ast.Declaration[], report: Report): Mentions {
    const tracer = new Tracer(new Recorder(file), report);
    tracer.members(roots, (flow) => {
        checkInitialization(flow, report);
        withdrawHarmfulMoves(flow, report);
    });
    return tracer.mentions;
}

function withdrawHarmfulMoves(flow: Flow, report: Report): void {
    for (const move of markLastUses(flow)) {
        const { name } = move.binding;
        const hint = `End the scope of '${name}' with '_ = ${name};'.`;
        if (move.crashes) {
            const message = `cppfront crashes on this last use of '${name}', nested so deeply after an 'if' or a loop`;
            report.portability(move.node, "last-use-crash", message, hint);
        }
        if (move.transfer && move.unmovable) {
            const message = `cppfront takes this for the last use of '${name}', and writes a move that does not compile`;
            const remedy = move.unmovable === "counted-pack" ? "Count its types instead." : hint;
            report.portability(move.node, move.unmovable, message, remedy);
        }
        const hazard = move.transfer && moveHazard(move);
        if (!hazard) continue;
        report.portability(
            move.node,
            hazard.id,
            `cppfront ${move.transfer === "move" ? "moves from" : "forwards"} '${name}' here, although ${hazard.reason}`,
            hint,
        );
        move.transfer = undefined;
    }
}

export interface LastUse {
    /** The mention. Under `move this` it may name a member, and `variable` is then `this`. */
    name: ast.Name;
    variable: string;
    declaration: ast.Parameter | ast.ObjectDeclaration;
    /** `none` only for a `premature` one that crashes cppfront; any parameter can do that. */
    transfer: Transfer | "none";
    /** False where the type or the position rules out emptying it. It is still an rvalue. */
    consumable: boolean;
    /** The value is still needed or cppfront fails, so without a pin `compile` gives a portability warning. */
    premature: boolean;
}

export interface LastUseOptions {
    /** The names declared in the enclosing type; they matter only under `move this`. */
    members?: Iterable<string>;
}

/**
 * The mentions in a function, or in an initialiser's function expressions, that cppfront moves or
 * forwards. Needs no offsets and nothing else from the file.
 */
export function lastUses(declaration: ast.Declaration, options: LastUseOptions = {}): LastUse[] {
    const tracer = new Tracer(new Recorder(declaration), new Report());
    return markLastUses(tracer.definition(declaration, new Set(options.members))).map((move) => ({
        name: move.node,
        variable: move.binding.name,
        declaration: move.binding.node as LastUse["declaration"],
        transfer: move.transfer ?? "none",
        consumable: isConsumable(move),
        premature:
            move.crashes === true || move.unmovable !== undefined || moveHazard(move) !== undefined,
    }));
}
