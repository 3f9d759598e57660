/**
 * Which standard header declares a name. The table need not be complete, because a name that it
 * lacks makes a file include everything. The exception is functions that `x.f()` can reach: an
 * unknown `f` is taken for a member.
 */

const MATH = `acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh erf erfc exp exp2
    expm1 fabs fdim floor fma fmax fmin fmod frexp hypot ilogb ldexp lgamma llrint llround log log10
    log1p log2 logb lrint lround modf nan nearbyint nextafter nexttoward pow remainder remquo rint
    round scalbln scalbn sin sinh sqrt tan tanh tgamma trunc`;

const CHARACTER_CLASSES =
    "alnum alpha blank cntrl digit graph lower print punct space upper xdigit";

const withEach = (names: string, spell: (name: string) => string): string =>
    names.replace(/\w+/g, spell);

/** Declared in the global namespace as well as in `std`. */
export const C_NAMES: Record<string, string> = {
    "": `size_t ptrdiff_t nullptr_t max_align_t offsetof NULL intptr_t uintptr_t intmax_t uintmax_t
        int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t SIZE_MAX
        FILE EOF stdin stdout stderr printf fprintf sprintf snprintf puts fputs putchar getchar
        scanf sscanf fopen fclose fflush fgets fread fwrite perror
        exit abort atexit getenv system malloc calloc realloc free atoi atol atof strtol strtod
        rand srand qsort EXIT_SUCCESS EXIT_FAILURE RAND_MAX`,
    cmath: `${withEach(MATH, (name) => `${name} ${name}f ${name}l`)} abs lerp fpclassify isfinite
        isinf isnan isnormal signbit isgreater isgreaterequal isless islessequal islessgreater
        isunordered M_PI M_E NAN INFINITY HUGE_VAL`,
    cctype: `${withEach(CHARACTER_CLASSES, (name) => `is${name}`)} tolower toupper`,
    cwctype: `${withEach(CHARACTER_CLASSES, (name) => `isw${name}`)} towlower towupper`,
    cwchar: "wcslen wcscmp wcscpy wcschr wcsstr wprintf",
    cerrno: "errno EDOM ERANGE EINVAL ENOENT",
    climits: "CHAR_BIT INT_MAX INT_MIN UINT_MAX LONG_MAX LONG_MIN LLONG_MAX LLONG_MIN",
    cassert: "assert",
    cstring: `memchr memcmp memcpy memmove memset strcat strchr strcmp strcoll strcpy strcspn
        strerror strlen strncat strncmp strncpy strpbrk strrchr strspn strstr strtok`,
};

/** The empty header name stands for what the runtime's core includes anyway. */
export const STD_NAMES: Record<string, string> = {
    "": `move forward swap exchange declval as_const pair make_pair get tuple_size tuple_size_v
        tuple_element index_sequence make_index_sequence index_sequence_for integer_sequence
        cmp_equal cmp_not_equal cmp_less cmp_less_equal cmp_greater cmp_greater_equal in_range
        in_place initializer_list byte to_integer source_location
        strong_ordering weak_ordering partial_ordering three_way_comparable compare_three_way
        is_eq is_neq is_lt is_lteq is_gt is_gteq
        true_type false_type bool_constant integral_constant void_t is_constant_evaluated
        ${withEach(
            `decay conditional enable_if common_type invoke_result type_identity underlying_type
            make_signed make_unsigned add_const add_volatile add_pointer add_lvalue_reference
            add_rvalue_reference remove_const remove_cv remove_cvref remove_extent remove_pointer
            remove_reference`,
            (name) => `${name} ${name}_t`,
        )}
        ${withEach(
            `same base_of convertible void integral floating_point arithmetic signed unsigned enum
            class array pointer reference lvalue_reference rvalue_reference const empty function
            polymorphic abstract final aggregate invocable constructible default_constructible
            copy_constructible move_constructible assignable copy_assignable move_assignable
            trivially_copyable nothrow_move_constructible`,
            (name) => `is_${name} is_${name}_v`,
        )}`,
    algorithm: `adjacent_find all_of any_of binary_search clamp copy copy_backward copy_if copy_n
        count count_if equal equal_range fill fill_n find find_end find_first_of find_if find_if_not
        for_each for_each_n generate generate_n includes inplace_merge is_heap is_heap_until
        is_partitioned is_permutation is_sorted is_sorted_until iter_swap lexicographical_compare
        lexicographical_compare_three_way lower_bound make_heap max max_element merge min
        min_element minmax minmax_element mismatch move_backward next_permutation none_of
        nth_element partial_sort partial_sort_copy partition partition_copy partition_point pop_heap
        prev_permutation push_heap remove remove_copy remove_copy_if remove_if replace replace_copy
        replace_copy_if replace_if reverse reverse_copy rotate rotate_copy sample search search_n
        set_difference set_intersection set_symmetric_difference set_union shift_left shift_right
        shuffle sort sort_heap stable_partition stable_sort swap_ranges transform unique unique_copy
        upper_bound`,
    any: "any any_cast make_any bad_any_cast",
    array: "array to_array",
    atomic: "atomic atomic_flag",
    bit: "bit_cast bit_ceil bit_floor bit_width countl_zero countr_zero has_single_bit popcount",
    bitset: "bitset",
    chrono: "chrono chrono_literals",
    complex: "complex",
    concepts: `same_as derived_from convertible_to integral signed_integral unsigned_integral
        floating_point copyable movable regular semiregular invocable predicate
        equality_comparable totally_ordered constructible_from default_initializable`,
    deque: "deque",
    exception: `exception exception_ptr terminate set_terminate current_exception rethrow_exception
        make_exception_ptr uncaught_exceptions throw_with_nested rethrow_if_nested`,
    filesystem: "filesystem",
    forward_list: "forward_list",
    fstream: "fstream ifstream ofstream",
    functional: `function hash invoke bind bind_front mem_fn not_fn ref cref reference_wrapper
        identity less greater less_equal greater_equal equal_to plus minus multiplies placeholders`,
    iomanip: "setw setfill setprecision setbase quoted",
    iostream: `cin cout cerr clog wcout wcerr ios ios_base istream ostream streamsize endl flush ws
        boolalpha noboolalpha dec hex oct fixed scientific left right showpoint uppercase`,
    iterator: `begin end cbegin cend rbegin rend crbegin crend size ssize empty data next prev
        advance distance back_inserter front_inserter inserter make_move_iterator
        make_reverse_iterator iterator_traits istream_iterator ostream_iterator`,
    limits: "numeric_limits",
    list: "list",
    map: "map multimap",
    memory: `unique_ptr shared_ptr weak_ptr make_unique make_shared default_delete allocator
        enable_shared_from_this static_pointer_cast dynamic_pointer_cast const_pointer_cast
        addressof to_address construct_at destroy destroy_at destroy_n uninitialized_copy
        uninitialized_copy_n uninitialized_fill uninitialized_fill_n uninitialized_move`,
    mutex: "mutex lock_guard scoped_lock unique_lock",
    new: "launder nothrow bad_alloc",
    numbers: "numbers",
    numeric: `accumulate adjacent_difference exclusive_scan gcd inclusive_scan inner_product iota
        lcm midpoint partial_sum reduce transform_exclusive_scan transform_inclusive_scan
        transform_reduce`,
    optional: "optional nullopt make_optional bad_optional_access",
    queue: "queue priority_queue",
    random: `mt19937 mt19937_64 random_device default_random_engine uniform_int_distribution
        uniform_real_distribution normal_distribution`,
    regex: "regex smatch regex_match regex_search regex_replace",
    set: "set multiset",
    span: "span as_bytes as_writable_bytes",
    sstream: "stringstream istringstream ostringstream",
    stack: "stack",
    stdexcept: `logic_error runtime_error invalid_argument domain_error length_error out_of_range
        range_error overflow_error underflow_error`,
    string: `string wstring u8string u16string u32string basic_string to_string to_wstring getline
        stoi stol stoll stoul stoull stof stod stold string_literals erase erase_if`,
    string_view: "string_view wstring_view string_view_literals",
    thread: "thread jthread this_thread",
    tuple: "tuple make_tuple tie forward_as_tuple tuple_cat apply make_from_tuple ignore",
    typeinfo: "type_info bad_cast bad_typeid",
    unordered_map: "unordered_map unordered_multimap",
    unordered_set: "unordered_set unordered_multiset",
    variant: "variant monostate visit get_if holds_alternative bad_variant_access",
    vector: "vector",
};

/** What a file sees under cppfront without including it: std_implied.h and what that drags in. */
export const IMPLIED_HEADERS = `algorithm any array bit cctype cerrno climits cmath concepts cwchar
    cwctype exception functional iostream iterator limits map memory new numbers numeric optional
    random set span sstream stdexcept string string_view tuple typeinfo unordered_map variant vector`;

/** Standard headers that the tables above take no name from. */
export const OTHER_HEADERS = `cfloat charconv cinttypes compare condition_variable cstdarg cstddef
    cstdint cstdio cstdlib ctime future initializer_list ios iosfwd istream ostream ranges ratio
    source_location system_error type_traits typeindex utility valarray version
    assert.h ctype.h limits.h math.h stddef.h stdint.h stdio.h stdlib.h string.h time.h`;
