/**
 * Takes the runtime's wrappers out of lowered Cpp2. The index cannot see through them, and would
 * miss overloads and uses that it knew of while the code was still C++.
 */

const WRAPPER = /\bcpp2::(?:rt::in<|move\()|\bCPP2_FORWARD\(|^#line .*/gm;
const SCALAR =
    /\*\s*(?:const\s*)?$|^(?:std::add_pointer_t<.*>|(?:std::|cpp2::)?(?:bool|char|short|int|long|unsigned|float|double|size_t|ptrdiff_t|u?int\d+_t|[iu]\d+|u(?:short|int|long)|u?longlong|longdouble|_[su]char))$/;

export function plainCpp(lowered: string): string {
    let plain = "";
    let copied = 0;
    for (const { 0: wrapper, index } of lowered.matchAll(WRAPPER)) {
        if (index < copied) continue;
        plain += lowered.slice(copied, index);
        copied = index + wrapper.length;
        if (wrapper.startsWith("#")) continue;
        const end = wrapper.endsWith("<")
            ? closingAngle(lowered, copied)
            : lowered.indexOf(")", copied);
        const inner = lowered.slice(copied, end);
        // An `in` parameter is a value for a scalar, and otherwise a reference.
        plain += wrapper.endsWith("<") && !SCALAR.test(inner) ? `${inner} const&` : inner;
        copied = Math.max(copied, end + 1);
    }
    return plain + lowered.slice(copied);
}

function closingAngle(text: string, from: number): number {
    let depth = 1;
    let at = from;
    for (; at < text.length; at++) {
        if (text[at] === "<") depth++;
        else if (text[at] === ">" && text[at - 1] !== "-" && --depth === 0) break;
    }
    return at;
}
