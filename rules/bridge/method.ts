import type * as cpp from "../../src/cpp/ast.js";
import type { Context, Unit } from "../api.js";
import { perUnit } from "../unit-state.js";

export interface BridgedMethod {
    owner: cpp.ClassDeclaration;
    declaration: cpp.FunctionDeclaration;
    definition: cpp.FunctionDeclaration;
    implName: string;
}

const bridged = new WeakMap<Unit, BridgedMethod>();

export function markBridged(unit: Unit, method: BridgedMethod): void {
    bridged.set(unit, method);
}

/** The method whose body is being converted alone, if that is what the unit is. */
export function bridgedMethod(cx: Context): BridgedMethod | undefined {
    return bridged.get(cx.unit);
}

export function hasSelf({ declaration }: BridgedMethod): boolean {
    const isAllocator = /^operator (new|delete)/.test(declaration.name.parts.at(-1)?.text ?? "");
    return !declaration.specifiers.includes("static") && !isAllocator;
}

export const selfName = perUnit((cx) => cx.freshName("self"));
