/** Deduces a function template's arguments from a call. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import type { Model } from "../model.js";
import { findBase, lineageOf } from "../names/members.js";
import { argumentOf } from "./conversions.js";
import type { Argument } from "./conversions.js";
import { all, sameType } from "./identity.js";
import type { Verdict } from "./identity.js";
import { libraryClassName } from "./members.js";
import type { Bindings } from "./substitute.js";
import { decayed, isOpen, referenceTo, somePart, UNKNOWN, unqualified } from "./type.js";
import type { Ty } from "./type.js";

export class Deduction {
    readonly bindings: Bindings = new Map();

    constructor(
        private readonly m: Model,
        private readonly open: readonly cpp.TemplateParameter[],
    ) {}

    mentions(type: Ty): boolean {
        return somePart(
            type,
            (part) => part.kind === "parameter" && this.open.includes(part.declaration),
        );
    }

    /** False when the argument certainly does not fit the pattern. */
    fromArgument(parameter: Ty, argument: Argument): Verdict {
        if (!this.mentions(parameter)) return true;
        const pattern = parameter.kind === "reference" ? parameter.to : parameter;
        if (argument.expression?.kind === "InitList")
            return this.#fromList(pattern, argument.expression);
        if (argument.type.kind === "unknown" || argument.type.kind === "auto") return undefined;
        if (parameter.kind !== "reference")
            return this.#match(pattern, decayed(argument.type), true);
        if (parameter.isRvalue && pattern.kind === "parameter" && !pattern.isConst) {
            if (!argument.category) return undefined;
            const isLvalue = argument.category === "lvalue";
            return this.#match(
                pattern,
                isLvalue ? referenceTo(argument.type) : argument.type,
                false,
            );
        }
        return this.#match(pattern, argument.type, true);
    }

    #fromList(pattern: Ty, list: cpp.InitList): Verdict {
        const isList =
            pattern.kind === "class" && libraryClassName(this.m, pattern) === "initializer_list";
        const element = isList ? pattern.arguments?.[0] : undefined;
        if (!element) return undefined;
        return all(
            list.elements.map((each) => this.fromArgument(element, argumentOf(this.m, each))),
        );
    }

    #bind(parameter: cpp.TemplateParameter, type: Ty): Verdict {
        const earlier = this.bindings.get(parameter);
        if (!earlier || earlier.kind === "unknown") this.bindings.set(parameter, type);
        return earlier ? sameType(earlier, type) : true;
    }

    #matchAll(patterns: Ty[], actuals: Ty[]): Verdict {
        const last = patterns.at(-1);
        const pack =
            last?.kind === "expansion" && last.pattern.kind === "parameter"
                ? last.pattern.declaration
                : undefined;
        const fixed = pack ? patterns.slice(0, -1) : patterns;
        if (pack) this.bindings.set(pack, { kind: "pack", items: actuals.slice(fixed.length) });
        else if (patterns.length !== actuals.length) return undefined;
        return all(
            fixed.map((pattern, index) => this.#match(pattern, actuals[index] ?? UNKNOWN, false)),
        );
    }

    #match(pattern: Ty, actual: Ty, mayBeDerived: boolean): Verdict {
        if (!this.mentions(pattern)) return true;
        if (pattern.kind === "parameter") {
            const isConstArray = pattern.isConst && actual.kind === "array";
            const bare: Ty = isConstArray
                ? changed(actual, { of: unqualified(actual.of), written: undefined })
                : unqualified(actual);
            return this.#bind(pattern.declaration, pattern.isConst ? bare : actual);
        }
        if (isOpen(pattern) || isOpen(actual)) return undefined;
        if (pattern.kind === "pointer" && actual.kind === "pointer")
            return this.#match(pattern.to, actual.to, mayBeDerived);
        if (pattern.kind === "reference" && actual.kind === "reference")
            return this.#match(pattern.to, actual.to, false);
        if (pattern.kind === "array" && actual.kind === "array") {
            return this.#matchAll(
                [pattern.of, pattern.size ?? UNKNOWN],
                [actual.of, actual.size ?? UNKNOWN],
            );
        }
        if (pattern.kind === "function" && actual.kind === "function") {
            return this.#matchAll(
                [pattern.returns, ...pattern.parameters],
                [actual.returns, ...actual.parameters],
            );
        }
        if (pattern.kind !== "class")
            return libraryClassName(this.m, actual) === "__iterator" ? undefined : false;
        // `Outer<T>::Inner` deduces nothing, but another argument may.
        if (pattern.outer && this.mentions(pattern.outer)) return undefined;
        if (actual.kind !== "class") return false;
        const base = findBase(this.m, actual, pattern.declaration);
        if (!base)
            return lineageOf(this.m, actual).isComplete && pattern.declaration.members
                ? false
                : undefined;
        if (!mayBeDerived && base !== actual) return false;
        return pattern.arguments && base.arguments
            ? this.#matchAll(pattern.arguments, base.arguments)
            : undefined;
    }
}
