/** The names that lowered Cpp2 has in its signatures, from our runtime (`rt`) or cppfront's. */
import type { Table } from "./table.js";

const ALIASES = {
    _schar: "signed char",
    _uchar: "unsigned char",
    ushort: "unsigned short",
    uint: "unsigned",
    ulong: "unsigned long",
    longlong: "long long",
    ulonglong: "unsigned long long",
    longdouble: "long double",
};

export const CPP2_RUNTIME: Table = [
    ["cpp2 cpp2::rt cpp2::impl", "namespace $ {}"],
    ["cpp2::rt::in cpp2::impl::in", "template <class T> using $ = __in<T>;"],
    ["cpp2::rt::out cpp2::impl::out", "template <class T> struct $ { $(T*); T& value(); };"],
    ...[8, 16, 32, 64].flatMap((bits): Table => [
        [`cpp2::i${bits}`, `using $ = int${bits}_t;`],
        [`cpp2::u${bits}`, `using $ = uint${bits}_t;`],
    ]),
    ...Object.entries(ALIASES).map(([name, type]): Table[number] => [
        `cpp2::${name}`,
        `using $ = ${type};`,
    ]),
];
