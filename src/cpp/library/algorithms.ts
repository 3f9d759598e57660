/** Algorithms, mathematics and random numbers. */
import { MATH_OF_ONE, MATH_OF_TWO } from "./c-library.js";
import type { Table } from "./table.js";

const OF_RANGE = "template <class I>";
const WITH_FUNCTION = "template <class I, class F>";
const WITH_VALUE = "template <class I, class T>";

function plainOrOrdered(result: string, parameters = "I, I"): string {
    return `${OF_RANGE} ${result} $(${parameters}); ${WITH_FUNCTION} ${result} $(${parameters}, F);`;
}

function engine(result: string): string {
    return `struct $ {
        using result_type = ${result}; result_type operator()(); void seed(...);
        void discard(unsigned long long); static result_type min(); static result_type max();
    };`;
}

function distribution(fallback: string, parameters: string): string {
    return `template <class T = ${fallback}> struct $ {
        using result_type = T; explicit $(${parameters});
        template <class G> T operator()(G&); T min() const; T max() const; void reset();
    };`;
}

const COMPLEX_ARITHMETIC = `
    template <class T> complex<T> $(const complex<T>&, const complex<T>&);
    template <class T> complex<T> $(const complex<T>&, const T&);
    template <class T> complex<T> $(const T&, const complex<T>&);`;

export const ALGORITHMS: Table = [
    [
        "min max",
        `template <class T> const T& $(const T&, const T&);
        template <class T, class F> const T& $(const T&, const T&, F);
        template <class T> T $(initializer_list<T>);`,
    ],
    ["minmax", "template <class T> pair<const T&, const T&> $(const T&, const T&);"],
    ["clamp", "template <class T> const T& $(const T&, const T&, const T&);"],
    ["sort stable_sort make_heap push_heap pop_heap sort_heap", plainOrOrdered("void")],
    ["partial_sort nth_element inplace_merge", plainOrOrdered("void", "I, I, I")],
    ["is_sorted is_heap next_permutation prev_permutation", plainOrOrdered("bool")],
    ["min_element max_element unique adjacent_find is_sorted_until", plainOrOrdered("I")],
    ["minmax_element", plainOrOrdered("pair<I, I>")],
    ["reverse", `${OF_RANGE} void $(I, I);`],
    ["rotate", `${OF_RANGE} I $(I, I, I);`],
    ["iter_swap", "template <class I, class J> void $(I, J);"],
    ["shuffle", `${WITH_FUNCTION} void $(I, I, F&&);`],
    ["find remove", `${WITH_VALUE} I $(I, I, const T&);`],
    ["remove", "int $(const char*);"],
    ["count", `${WITH_VALUE} ptrdiff_t $(I, I, const T&);`],
    ["fill", `${WITH_VALUE} void $(I, I, const T&);`],
    ["iota", `${WITH_VALUE} void $(I, I, T);`],
    ["replace", `${WITH_VALUE} void $(I, I, const T&, const T&);`],
    ["fill_n", "template <class I, class N, class T> I $(I, N, const T&);"],
    ...[
        ["lower_bound upper_bound", "I"],
        ["binary_search", "bool"],
        ["equal_range", "pair<I, I>"],
    ].map(([names, result]): Table[number] => [
        names!,
        `${WITH_VALUE} ${result} $(I, I, const T&);
        template <class I, class T, class F> ${result} $(I, I, const T&, F);`,
    ]),
    [
        "find_if find_if_not remove_if partition stable_partition partition_point",
        `${WITH_FUNCTION} I $(I, I, F);`,
    ],
    ["all_of any_of none_of is_partitioned", `${WITH_FUNCTION} bool $(I, I, F);`],
    ["count_if", `${WITH_FUNCTION} ptrdiff_t $(I, I, F);`],
    ["for_each", `${WITH_FUNCTION} F $(I, I, F);`],
    ["generate", `${WITH_FUNCTION} void $(I, I, F);`],
    [
        "copy move copy_backward move_backward reverse_copy swap_ranges partial_sum adjacent_difference unique_copy",
        "template <class I, class O> O $(I, I, O);",
    ],
    ["copy_n", "template <class I, class N, class O> O $(I, N, O);"],
    [
        "copy_if transform remove_copy_if partial_sum",
        "template <class I, class O, class F> O $(I, I, O, F);",
    ],
    ["transform", "template <class I, class J, class O, class F> O $(I, I, J, O, F);"],
    [
        "merge set_union set_intersection set_difference set_symmetric_difference",
        `template <class I, class J, class O> O $(I, I, J, J, O);
        template <class I, class J, class O, class F> O $(I, I, J, J, O, F);`,
    ],
    [
        "equal is_permutation includes lexicographical_compare",
        "template <class I, class... A> bool $(I, I, A...);",
    ],
    ["search find_end find_first_of", "template <class I, class... A> I $(I, I, A...);"],
    [
        "accumulate",
        `${WITH_VALUE} T $(I, I, T); template <class I, class T, class F> T $(I, I, T, F);`,
    ],
    ["inner_product", "template <class I, class J, class T, class... F> T $(I, I, J, T, F...);"],
    [
        "mismatch reduce transform_reduce generate_n replace_if sample random_shuffle inclusive_scan exclusive_scan",
        "__unknown $(...);",
    ],
    ["gcd lcm", "template <class A, class B> __common<A, B> $(A, B);"],
    ["__gcd midpoint", "template <class T> T $(T, T);"],
    // <cmath>, <bit>, <complex>
    [MATH_OF_ONE, "template <class A> __real<A> $(A);"],
    [MATH_OF_TWO, "template <class A, class B> __real<A, B> $(A, B);"],
    ["hypot fma lerp", "template <class A, class B, class C> __real<A, B, C> $(A, B, C);"],
    ["ldexp scalbn", "template <class A> __real<A> $(A, int);"],
    ["frexp", "template <class A> __real<A> $(A, int*);"],
    ["abs", "template <class A> __promoted<A> $(A);"],
    ["isnan isinf isfinite isnormal signbit has_single_bit", "template <class A> bool $(A);"],
    [
        "popcount countl_zero countr_zero countl_one countr_one fpclassify",
        "template <class A> int $(A);",
    ],
    ["bit_ceil bit_floor", "template <class T> T $(T);"],
    ["rotl rotr", "template <class T> T $(T, int);"],
    ["bit_cast", "template <class T, class A> T $(const A&);"],
    [
        "complex",
        `template <class T> struct $ {
            using value_type = T; $(const T& = T(), const T& = T()); $(const $&);
            template <class U> $(const complex<U>&) requires __is_other<U>;
            T real() const; T imag() const; void real(T); void imag(T);
            ${[..."+-*/"].map((symbol) => `template <class A> $& operator${symbol}=(const A&);`).join("")}
        };`,
    ],
    ["operator+ operator- operator* operator/", COMPLEX_ARITHMETIC],
    ["real imag norm arg conj polar", "__unknown $(...);"],
    ["numbers", "namespace $ {}"],
    [
        "pi e sqrt2 sqrt3 ln2 ln10 phi inv_pi log2e log10e".replace(/\w+/g, "numbers::$&"),
        "extern const double $;",
    ],
    [
        "numeric_limits",
        `template <class T> struct $ {
            static T min(); static T max(); static T lowest();
            static T epsilon(); static T infinity(); static T quiet_NaN(); static T denorm_min();
            static const int digits, digits10, max_digits10, radix, max_exponent, min_exponent;
            static const bool is_signed, is_integer, is_exact, has_infinity, is_specialized;
        };`,
    ],
    // <random>
    ["mt19937 minstd_rand minstd_rand0 ranlux24", engine("uint_fast32_t")],
    ["mt19937_64 ranlux48", engine("uint_fast64_t")],
    ["default_random_engine", engine("__unknown")],
    ["random_device", engine("unsigned")],
    ["uniform_int_distribution", distribution("int", "T = 0, T = 0")],
    ["uniform_real_distribution normal_distribution", distribution("double", "T = 0, T = 0")],
    ["exponential_distribution", distribution("double", "T = 0")],
    ["poisson_distribution geometric_distribution", distribution("int", "double = 0")],
    ["binomial_distribution", distribution("int", "T = 0, double = 0")],
    ["discrete_distribution", distribution("int", "...")],
    [
        "bernoulli_distribution",
        "struct $ { explicit $(double = 0); template <class G> bool operator()(G&); };",
    ],
    ["seed_seq", "struct $ : __unknown {};"],
];
