/** The macros of the standard library and POSIX. */

export interface StandardMacro {
    parameters?: string[];
    /** An expression of the same type, and of the same value if that is the same everywhere. */
    sample?: string;
    isVoid?: boolean;
}

function ofType(type: string): StandardMacro {
    return { sample: `static_cast<${type}>(__unknown)` };
}

const FLOATING_LIMITS = "MIN MAX EPSILON TRUE_MIN";
const FORMATS = "d i u x X o"
    .split(" ")
    .flatMap((letter) => "8 16 32 64 PTR MAX".split(" ").map((size) => letter + size));

function prefixed(prefix: string, names: string): string {
    return names.replace(/\w+/g, (name) => prefix + name);
}

const ROWS: [names: string, macro: StandardMacro][] = [
    ["assert", { parameters: ["condition"], isVoid: true }],
    ["offsetof", { parameters: ["type", "member"] }],
    ["va_start va_copy", { parameters: ["list", "other"], isVoid: true }],
    ["va_end", { parameters: ["list"], isVoid: true }],
    ["va_arg", { parameters: ["list", "type"] }],
    ["setjmp", { parameters: ["buffer"] }],
    [
        ["8", "16", "32", "64", "MAX"].map((size) => `INT${size}_C UINT${size}_C`).join(" "),
        { parameters: ["value"] },
    ],
    ["NULL SIG_DFL SIG_IGN SIG_ERR WEOF __cplusplus CLOCKS_PER_SEC", {}],
    [FORMATS.map((format) => `PRI${format} SCN${format}`).join(" "), {}],
    ["__FILE__ __DATE__ __TIME__", { sample: '"" __unknown' }],
    ["errno", { sample: "*static_cast<int*>(__unknown)" }],
    ["stdin stdout stderr", ofType("::FILE*")],
    ["EXIT_SUCCESS", { sample: "0" }],
    ["EOF", { sample: "-1" }],
    ["CHAR_BIT", { sample: "8" }],
    ["INT8_MAX SCHAR_MAX", { sample: "127" }],
    ["INT8_MIN SCHAR_MIN", { sample: "-128" }],
    ["UINT8_MAX UCHAR_MAX", { sample: "255" }],
    ["INT16_MAX SHRT_MAX", { sample: "32767" }],
    ["INT16_MIN SHRT_MIN", { sample: "-32768" }],
    ["UINT16_MAX USHRT_MAX", { sample: "65535" }],
    ["INT32_MAX INT_MAX", { sample: "2147483647" }],
    ["INT32_MIN INT_MIN", { sample: "(-2147483647 - 1)" }],
    ["UINT32_MAX UINT_MAX", { sample: "4294967295u" }],
    ["LLONG_MAX", { sample: "9223372036854775807LL" }],
    ["LLONG_MIN", { sample: "(-9223372036854775807LL - 1)" }],
    ["ULLONG_MAX", { sample: "18446744073709551615ull" }],
    ["INT64_MAX", { sample: "static_cast<std::int64_t>(9223372036854775807LL)" }],
    ["INT64_MIN", { sample: "static_cast<std::int64_t>(-9223372036854775807LL - 1)" }],
    ["UINT64_MAX", { sample: "static_cast<std::uint64_t>(18446744073709551615ull)" }],
    ["LONG_MAX LONG_MIN", ofType("long")],
    ["ULONG_MAX", ofType("unsigned long")],
    ["SIZE_MAX", ofType("std::size_t")],
    ["PTRDIFF_MAX PTRDIFF_MIN", ofType("std::ptrdiff_t")],
    [
        `__LINE__ __COUNTER__ EXIT_FAILURE RAND_MAX CHAR_MAX CHAR_MIN BUFSIZ FILENAME_MAX PATH_MAX
        SEEK_SET SEEK_CUR SEEK_END _IOFBF _IOLBF _IONBF LC_ALL LC_CTYPE LC_NUMERIC DBL_DIG FLT_DIG
        EDOM ERANGE EINTR EINVAL ENOENT ENOMEM EEXIST EACCES EAGAIN ENOTDIR EISDIR EIO EPERM EPIPE
        SIGINT SIGTERM SIGABRT SIGSEGV SIGFPE SIGILL SIGHUP SIGKILL SIGPIPE SIGCHLD
        STDIN_FILENO STDOUT_FILENO STDERR_FILENO O_RDONLY O_WRONLY O_RDWR O_CREAT O_TRUNC O_APPEND`,
        ofType("int"),
    ],
    [`INFINITY NAN HUGE_VALF ${prefixed("FLT_", FLOATING_LIMITS)}`, ofType("float")],
    [
        `HUGE_VAL ${prefixed("DBL_", FLOATING_LIMITS)}
        ${prefixed("M_", "E PI PI_2 PI_4 1_PI 2_PI 2_SQRTPI SQRT2 SQRT1_2 LN2 LN10 LOG2E LOG10E")}`,
        ofType("double"),
    ],
    [`HUGE_VALL ${prefixed("LDBL_", FLOATING_LIMITS)}`, ofType("long double")],
];

export const STANDARD_MACROS = new Map(
    ROWS.flatMap(([names, macro]) => names.split(/\s+/).map((name) => [name, macro] as const)),
);
