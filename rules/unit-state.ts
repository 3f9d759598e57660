/** Values that are computed once for a node, or kept while one unit is converted. */
import type { Context } from "./api.js";

/** State that starts afresh with each conversion of a unit. */
export function perUnit<State>(create: (cx: Context) => State): (cx: Context) => State {
    return memoized((cx: Context) => create(cx));
}

/** Remembers the answer for each first argument; the others must not affect it. */
export function memoized<Key extends object, Rest extends unknown[], Value>(
    compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
    const known = new WeakMap<Key, Value>();
    return (key, ...rest) => {
        if (!known.has(key)) known.set(key, compute(key, ...rest));
        return known.get(key)!;
    };
}
