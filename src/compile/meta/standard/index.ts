import type { MetafunctionSet } from "../api.js";
import { copyable, copyConstructible, noncopyable, ruleOfZero } from "./copying.js";
import { noisy, print, sampleTraverser } from "./debugging.js";
import { enumeration } from "./enum.js";
import { flagEnum } from "./flag-enum.js";
import { hashable } from "./hashable.js";
import { interfaceType, polymorphicBase } from "./polymorphic.js";
import { encapsulated, singleton } from "./singleton.js";
import { struct } from "./struct.js";
import { union } from "./union.js";
import { basicValue, orderedBy, valueOrderedBy } from "./value.js";

/** The metafunctions that cppfront has too. The types they make must mean the same in both. */
export const STANDARD: MetafunctionSet = new Map(
    Object.entries({
        basic_value: basicValue,
        copy_constructible: copyConstructible,
        copyable,
        cpp1_rule_of_zero: ruleOfZero,
        encapsulated,
        enum: enumeration,
        flag_enum: flagEnum,
        hashable,
        interface: interfaceType,
        noisy,
        noncopyable,
        ordered: orderedBy("strong_ordering"),
        partially_ordered: orderedBy("partial_ordering"),
        partially_ordered_value: valueOrderedBy("partial_ordering"),
        polymorphic_base: polymorphicBase,
        print,
        sample_traverser: sampleTraverser,
        singleton,
        struct,
        union,
        value: valueOrderedBy("strong_ordering"),
        weakly_ordered: orderedBy("weak_ordering"),
        weakly_ordered_value: valueOrderedBy("weak_ordering"),
    }),
);
