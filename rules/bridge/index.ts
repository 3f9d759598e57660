/** Moves one method's body to a Cpp2 function, while its class and its signature stay C++. */
import type { Converted, Declined, Surroundings, Unit } from "../api.js";
import { convertUnit } from "../convert.js";
import { markBridged, type BridgedMethod } from "./method.js";
import { stubFor } from "./stub.js";

export type { BridgedMethod };

export interface Bridged extends Converted {
    /** C++ that replaces the method's body. */
    stub: string;
}

/** The result's declarations belong in the type called `implName`. */
export function bridgeMethod(
    method: BridgedMethod,
    surroundings: Surroundings,
): Bridged | Declined {
    const unit: Unit = { declaration: method.definition, definitions: [] };
    markBridged(unit, method);
    const conversion = convertUnit(unit, surroundings);
    if (conversion.outcome === "declined") return conversion;
    return { ...conversion, stub: stubFor(method, surroundings.program) };
}
