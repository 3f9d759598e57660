/** Which metafunction a name stands for. */
import { suggest } from "../../text/suggest.js";
import type { Metafunction, MetafunctionSet } from "./api.js";
import { MetafunctionError } from "./errors.js";
import { LIBRARY } from "./library/index.js";
import { STANDARD } from "./standard/index.js";

const EXPERIMENTS = new Set(["regex", "autodiff", "python", "javascript"]);

export const isExperiment = (name: string): boolean => EXPERIMENTS.has(name);

/** Whether stock cppfront knows the name. */
export const isStandard = (name: string): boolean => STANDARD.has(name) || isExperiment(name);

export function findMetafunction(name: string, user: MetafunctionSet = new Map()): Metafunction {
    const found = STANDARD.get(name) ?? user.get(name) ?? LIBRARY.get(name);
    if (found) return found;
    if (isExperiment(name)) {
        throw new MetafunctionError(
            "support for this experiment of cppfront's comes later; use --cppfront",
            "metafunction-unsupported",
            "For now, build this file with cppfront: 'cpp2 generate --cppfront PATH'.",
        );
    }
    const similar = suggest(name, [...STANDARD.keys(), ...LIBRARY.keys(), ...user.keys()]);
    throw new MetafunctionError(
        "there is no such metafunction",
        "unknown-metafunction",
        similar ? `Did you mean '@${similar}'?` : "Load your own with --metafunctions FILE.",
    );
}
