/** The C library, whose names are both global and in `std`. */
import { LIBRARY_INTEGERS } from "../types/arithmetic.js";
import type { Table } from "./table.js";

export const MATH_OF_ONE = `sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp exp2 expm1
    log log2 log10 log1p logb sqrt cbrt ceil floor trunc round rint nearbyint fabs erf erfc tgamma
    lgamma`;
export const MATH_OF_TWO = "pow atan2 fmod remainder hypot fmin fmax fdim copysign nextafter";

function suffixed(names: string, suffix: string): string {
    return names.replace(/\w+/g, (name) => name + suffix);
}

const INTEGERS = [...LIBRARY_INTEGERS.keys()].filter((name) => !name.startsWith("stream"));

export const C_LIBRARY: Table = [
    [INTEGERS.join(" "), "using $ = __$;"],
    ["nullptr_t", "using $ = __nullptr;"],
    ["FILE", "struct $ : __unknown {};"],
    ["va_list jmp_buf fpos_t wint_t mbstate_t sig_atomic_t max_align_t", "using $ = __unknown;"],
    [
        "tm",
        "struct $ { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst; };",
    ],
    ["div_t", "struct $ { int quot, rem; };"],
    // <cmath>
    [MATH_OF_ONE, "template <class A> __c_real<A> $(A);"],
    [MATH_OF_TWO, "template <class A, class B> __c_real<A, B> $(A, B);"],
    [suffixed(MATH_OF_ONE, "f"), "float $(float);"],
    [suffixed(MATH_OF_ONE, "l"), "long double $(long double);"],
    [suffixed(MATH_OF_TWO, "f"), "float $(float, float);"],
    [suffixed(MATH_OF_TWO, "l"), "long double $(long double, long double);"],
    ["lround lrint", "template <class A> long $(A);"],
    ["llround llrint", "template <class A> long long $(A);"],
    ["ldexp scalbn", "template <class A> __c_real<A> $(A, int);"],
    ["frexp", "template <class A> __c_real<A> $(A, int*);"],
    ["modf", "template <class A, class B> B $(A, B*);"],
    // <cstdlib>
    [
        "abs",
        "int $(int); __unknown $(long); __unknown $(long long); __unknown $(double); __unknown $(float); __unknown $(long double);",
    ],
    ["labs", "long $(long);"],
    ["llabs", "long long $(long long);"],
    ["rand", "int $();"],
    ["srand", "void $(unsigned);"],
    ["exit _Exit quick_exit", "void $(int);"],
    ["abort", "void $();"],
    ["atexit", "int $(void (*)());"],
    ["atoi system puts", "int $(const char*);"],
    ["atol", "long $(const char*);"],
    ["atoll", "long long $(const char*);"],
    ["atof", "double $(const char*);"],
    ["strtol", "long $(const char*, char**, int);"],
    ["strtoll", "long long $(const char*, char**, int);"],
    ["strtoul", "unsigned long $(const char*, char**, int);"],
    ["strtoull", "unsigned long long $(const char*, char**, int);"],
    ["strtof", "float $(const char*, char**);"],
    ["strtod", "double $(const char*, char**);"],
    ["getenv", "char* $(const char*);"],
    ["malloc", "void* $(size_t);"],
    ["calloc aligned_alloc", "void* $(size_t, size_t);"],
    ["realloc", "void* $(void*, size_t);"],
    ["free", "void $(void*);"],
    ["qsort", "void $(void*, size_t, size_t, int (*)(const void*, const void*));"],
    [
        "bsearch",
        "void* $(const void*, const void*, size_t, size_t, int (*)(const void*, const void*));",
    ],
    // <cctype>
    [
        `isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper
        isxdigit tolower toupper putchar raise`,
        "int $(int);",
    ],
    // <cstring>
    ["strlen", "size_t $(const char*);"],
    ["wcslen", "size_t $(const wchar_t*);"],
    ["strcmp strcoll rename", "int $(const char*, const char*);"],
    ["strncmp", "int $(const char*, const char*, size_t);"],
    ["strcpy strcat strtok", "char* $(char*, const char*);"],
    ["strncpy strncat", "char* $(char*, const char*, size_t);"],
    ["strspn strcspn", "size_t $(const char*, const char*);"],
    ["strchr strrchr", "char* $(char*, int); const char* $(const char*, int);"],
    ["strstr strpbrk", "char* $(char*, const char*); const char* $(const char*, const char*);"],
    ["strerror", "char* $(int);"],
    ["memcpy memmove", "void* $(void*, const void*, size_t);"],
    ["memset", "void* $(void*, int, size_t);"],
    ["memcmp", "int $(const void*, const void*, size_t);"],
    ["memchr", "void* $(void*, int, size_t); const void* $(const void*, int, size_t);"],
    // <cstdio>
    ["printf scanf", "int $(const char*, ...);"],
    ["fprintf fscanf", "int $(FILE*, const char*, ...);"],
    ["sprintf", "int $(char*, const char*, ...);"],
    ["sscanf", "int $(const char*, const char*, ...);"],
    ["snprintf", "int $(char*, size_t, const char*, ...);"],
    ["vprintf", "int $(const char*, va_list);"],
    ["vfprintf", "int $(FILE*, const char*, va_list);"],
    ["vsnprintf", "int $(char*, size_t, const char*, va_list);"],
    ["getchar", "int $();"],
    ["remove", "int $(const char*);"],
    ["perror", "void $(const char*);"],
    ["fopen", "FILE* $(const char*, const char*);"],
    ["freopen", "FILE* $(const char*, const char*, FILE*);"],
    ["tmpfile", "FILE* $();"],
    ["fclose fflush feof ferror fgetc getc", "int $(FILE*);"],
    ["fputc putc ungetc", "int $(int, FILE*);"],
    ["fputs", "int $(const char*, FILE*);"],
    ["fgets", "char* $(char*, int, FILE*);"],
    ["fread", "size_t $(void*, size_t, size_t, FILE*);"],
    ["fwrite", "size_t $(const void*, size_t, size_t, FILE*);"],
    ["fseek", "int $(FILE*, long, int);"],
    ["ftell", "long $(FILE*);"],
    ["rewind clearerr", "void $(FILE*);"],
    ["setvbuf", "int $(FILE*, char*, int, size_t);"],
    // <ctime>, <clocale>, <csignal>
    ["time", "time_t $(time_t*);"],
    ["clock", "clock_t $();"],
    ["difftime", "double $(time_t, time_t);"],
    ["mktime", "time_t $(tm*);"],
    ["localtime gmtime", "tm* $(const time_t*);"],
    ["ctime", "char* $(const time_t*);"],
    ["asctime", "char* $(const tm*);"],
    ["strftime", "size_t $(char*, size_t, const char*, const tm*);"],
    ["setlocale", "char* $(int, const char*);"],
    ["signal longjmp div ldiv lldiv", "__unknown $(...);"],
];

/** POSIX, and what compilers provide. */
export const GLOBAL_ONLY: Table = [
    ["__func__ __FUNCTION__ __PRETTY_FUNCTION__", "extern const char $[];"],
    ["strdup", "char* $(const char*);"],
    ["strcasecmp", "int $(const char*, const char*);"],
    ["strncasecmp", "int $(const char*, const char*, size_t);"],
    ["strnlen", "size_t $(const char*, size_t);"],
    ["fileno pclose", "int $(FILE*);"],
    ["popen", "FILE* $(const char*, const char*);"],
    ["unlink rmdir chdir", "int $(const char*);"],
    ["isatty", "int $(int);"],
    ["getcwd", "char* $(char*, size_t);"],
    ["pid_t off_t mode_t uid_t gid_t", "using $ = __unknown;"],
    ["__builtin_popcount __builtin_clz __builtin_ctz __builtin_parity", "int $(unsigned);"],
    ["__builtin_popcountl __builtin_clzl __builtin_ctzl", "int $(unsigned long);"],
    ["__builtin_popcountll __builtin_clzll __builtin_ctzll", "int $(unsigned long long);"],
];
