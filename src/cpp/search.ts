/** The index of the first item that starts at or after `offset`, in a list sorted by start. */
export function firstAtOrAfter(items: readonly { start: number }[], offset: number): number {
    let low = 0;
    let high = items.length;
    while (low < high) {
        const middle = (low + high) >> 1;
        if (items[middle]!.start < offset) low = middle + 1;
        else high = middle;
    }
    return low;
}

/** The value under `key`, computed on first use. */
export function memoized<Key, Value>(map: Map<Key, Value>, key: Key, compute: () => Value): Value {
    const known = map.get(key);
    if (known !== undefined || map.has(key)) return known as Value;
    const value = compute();
    map.set(key, value);
    return value;
}
