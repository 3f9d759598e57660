import type { Reason } from "../../../rules/api.js";
import type { Candidate } from "../model.js";

/** A unit that a check has found to be wrong as Cpp2. */
export interface Fault {
    candidate: Candidate;
    about: Reason;
    detail?: string;
    /** Its guarded spelling would not help. */
    isFinal?: boolean;
    /** The error is in code that uses the unit, rather than in the unit itself. */
    isIndirect?: boolean;
}
