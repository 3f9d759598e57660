/** Guaranteed initialisation: on every path, the first mention of a deferred variable sets it. */
import type * as ast from "../../syntax/ast.js";
import type { Report } from "../report.js";
import { type Binding, type Flow, type Mention, type Region } from "./flow.js";

/** Sets `initializes` on the mentions that construct their variable. */
export function checkInitialization(flow: Flow, report: Report): void {
    // Later variables first, so that an earlier one can tell when it has been overtaken.
    for (const variable of flow.variables.toReversed()) {
        if (variable.isDeferred) new PathCheck(variable, report).run();
    }
}

type Outcome = "unset" | "set" | "failed";

class PathCheck {
    private readonly name: string;

    constructor(
        private readonly variable: Binding,
        private readonly report: Report,
    ) {
        this.name = `'${variable.name}'`;
    }

    run(): void {
        const { variable, report } = this;
        if (this.steps(variable.region, variable.region.steps.indexOf(variable) + 1) === "unset") {
            report.error(
                (variable.node as ast.Parameter).name,
                "never-initialized",
                `${this.name} is never initialized`,
                "Give it a value here, or assign to it on every path.",
            );
        }
        const unseen = variable.mentions.find((m) => m.isInHandler || !variable.isTracked);
        if (!unseen) return;
        report.portability(
            unseen.node,
            "deferred-variable-unseen",
            `cppfront emits C++ that does not compile for ${this.name} here, as it is declared without a value`,
            "Initialize it where it is declared.",
        );
    }

    private steps(region: Region, from = 0): Outcome {
        for (let index = from; index < region.steps.length; index++) {
            const step = region.steps[index]!;
            let outcome: Outcome;
            if (step.kind === "mention") outcome = this.mention(step);
            else if ("steps" in step) outcome = this.region(step);
            else outcome = this.declaration(step);
            if (outcome !== "unset") return outcome;
        }
        return "unset";
    }

    private region(region: Region): Outcome {
        if (region.kind === "handler") return "unset";
        return region.kind === "choice" ? this.choice(region) : this.steps(region);
    }

    /** Loops over `else if`s, so that a long chain costs no stack. */
    private choice(first: Region): Outcome {
        const branches: { node: ast.Branch; outcome: Outcome }[] = [];
        let rest: Outcome | undefined;
        for (let choice = first; rest === undefined;) {
            const [then, otherwise] = choice.steps.slice(-2) as [Region, Region];
            const inCondition = this.steps({ ...choice, steps: choice.steps.slice(0, -2) });
            if (inCondition !== "unset") rest = inCondition;
            else {
                branches.push({ node: choice.node as ast.Branch, outcome: this.steps(then) });
                const next = otherwise.node === choice.node ? otherwise.steps[0] : undefined;
                if (next) choice = next as Region;
                else rest = this.steps(otherwise);
            }
        }
        if (rest === "failed" || branches.some(({ outcome }) => outcome === "failed"))
            return "failed";
        const odd = branches.findLast(({ outcome }) => outcome !== rest);
        if (!odd) return rest;
        return this.fail(
            odd.node.condition,
            "partly-initialized",
            `${this.name} is initialized only when this condition is ${odd.outcome === "set"}`,
            "Initialize it in both branches or in neither.",
        );
    }

    private declaration(other: Binding): Outcome {
        if (other.name !== this.variable.name) return "unset";
        return this.fail(
            (other.node as ast.Parameter).name,
            "hides-uninitialized",
            `this ${this.name} hides a variable that is not initialized yet`,
            "Rename one of them.",
        );
    }

    private mention(mention: Mention): Outcome {
        const { variable } = this;
        if (mention.initializes && variable.kind !== "result") {
            return this.fail(
                mention.node,
                "initialization-order",
                `'${mention.binding.name}' is initialized before ${this.name}, which is declared first`,
                "Initialize variables in the order of their declarations.",
            );
        }
        if (mention.binding !== variable) return "unset";
        if (mention.role !== "target") {
            return this.fail(
                mention.node,
                "uninitialized-use",
                `${this.name} is used before it is initialized`,
                "Assign to it, or pass it as an 'out' argument, first.",
            );
        }
        return this.initialize(mention);
    }

    private initialize(mention: Mention): Outcome {
        const { variable, report } = this;
        const { repeated, kind } = mention.region;
        // Climbing from every branch of a long `else if` chain would take quadratic time.
        const mayBeAmiss = kind === "choice" || (repeated?.start ?? 0) > variable.order;
        let isInBranch = false;
        for (let at = mention.region; mayBeAmiss && at.start > variable.order; at = at.parent!) {
            if (at.kind === "block" && at.parent!.kind === "loop") {
                const message = `${this.name} is initialized inside a loop`;
                const hint = "Give it its first value before the loop.";
                if (at.parent!.node.kind !== "For") {
                    return this.fail(mention.node, "initialized-in-loop", message, hint);
                }
                const effect = "which cppfront accepts, but then fails on the second iteration";
                report.portability(
                    mention.node,
                    "initialized-in-loop",
                    `${message}, ${effect}`,
                    hint,
                );
            } else if (at.kind === "choice" && at !== mention.region) isInBranch = true;
        }
        if (isInBranch && mention.region.kind === "choice") {
            report.portability(
                mention.node,
                "initialized-in-nested-condition",
                `cppfront does not see that this condition initializes ${this.name}, and fails at run time`,
                "Initialize it in a statement of its own.",
            );
        }
        mention.initializes = true;
        return "set";
    }

    private fail(at: ast.Span, id: string, message: string, hint: string): Outcome {
        this.report.error(at, id, message, hint);
        return "failed";
    }
}
