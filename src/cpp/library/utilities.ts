/** Vocabulary types, smart pointers, exceptions, type traits, time and threads. */
import type { Table } from "./table.js";

const POINTER = `using element_type = __remove_extent<T>;
    T* operator->() const; T& operator*() const; element_type& operator[](size_t) const;
    element_type* get() const; explicit operator bool() const; void swap($&);
    $(); $(nullptr_t); explicit $(element_type*, ...); $($&&);
    void reset(); void reset(element_type*, ...);`;

const DURATIONS = "nanoseconds microseconds milliseconds seconds minutes hours".split(" ");
const UNITS = ["1, 1000000000", "1, 1000000", "1, 1000", "1, 1", "60, 1", "3600, 1"];

/** `remove_reference<T>::type` and `remove_reference_t<T>`. */
function transformation(name: string, result: string, parameters = "class T"): Table {
    return [
        [name, `template <${parameters}> struct $ { using type = ${result}; };`],
        [`${name}_t`, `template <${parameters}> using $ = ${result};`],
    ];
}

const PREDICATES = `same integral floating_point arithmetic signed unsigned pointer reference const enum
    class array void base_of convertible constructible trivial trivially_copyable fundamental
    copy_constructible move_constructible default_constructible copy_assignable move_assignable
    lvalue_reference rvalue_reference invocable function scalar empty abstract polymorphic
    nothrow_move_constructible standard_layout aggregate`;

export const UTILITIES: Table = [
    ["move", "template <class T> __moved<T> $(T&&);"],
    ["forward", "template <class T> T&& $(__remove_reference<T>&);"],
    ["swap", "template <class T> void $(T&, T&);"],
    ["exchange", "template <class T, class U> T $(T&, U&&);"],
    ["as_const", "template <class T> const T& $(T&);"],
    ["addressof", "template <class T> T* $(T&);"],
    ["declval", "template <class T> T&& $();"],
    [
        "cmp_less cmp_greater cmp_equal cmp_not_equal cmp_less_equal cmp_greater_equal",
        "template <class A, class B> bool $(A, B);",
    ],
    [
        "pair",
        `template <class A, class B> struct $ {
            using first_type = A; using second_type = B; A first; B second; void swap($&);
            $(); template <class C = A, class D = B> $(C&&, D&&);
            template <class C, class D> $(const pair<C, D>&) requires __converts<C, D>;
        };`,
    ],
    ["make_pair", "template <class A, class B> pair<__unwrapped<A>, __unwrapped<B>> $(A&&, B&&);"],
    ["tuple", "template <class... T> struct $ { void swap($&); };"],
    ["make_tuple", "template <class... A> tuple<__unwrapped<A>...> $(A&&...);"],
    ["tie", "template <class... A> tuple<A&...> $(A&...);"],
    ["get", "template <class K, class T> __component<K, T> $(T&&);"],
    ["variant", "template <class... T> struct $ { size_t index() const; };"],
    ["holds_alternative", "template <class T, class V> bool $(const V&);"],
    [
        "optional",
        `template <class T> struct $ {
            using value_type = T; bool has_value() const; explicit operator bool() const; void reset();
            T& value() &; const T& value() const&; T&& value() &&;
            T& operator*() &; const T& operator*() const&; T&& operator*() &&;
            T* operator->(); const T* operator->() const;
            template <class A> __remove_cv<T> value_or(A&&) const; template <class... A> T& emplace(A&&...);
        };`,
    ],
    ["make_optional", "template <class T> optional<__decay<T>> $(T&&);"],
    ["nullopt_t monostate nothrow_t", "struct $ {};"],
    ["nullopt", "extern const nullopt_t $;"],
    ["nothrow", "extern const nothrow_t $;"],
    ["ignore in_place piecewise_construct", "extern const __unknown $;"],
    ["any", "struct $ { bool has_value() const; void reset(); const type_info& type() const; };"],
    ["byte", "enum class $ : unsigned char {};"],
    ["function", "template <class F> struct $ { explicit operator bool() const; };"],
    ["reference_wrapper", "template <class T> struct $ { T& get() const; operator T&() const; };"],
    ["ref", "template <class T> reference_wrapper<T> $(T&);"],
    ["cref", "template <class T> reference_wrapper<const T> $(const T&);"],
    ["hash", "template <class T> struct $ { size_t operator()(const T&) const; };"],
    [
        "less greater less_equal greater_equal equal_to not_equal_to",
        "template <class T = void> struct $ { template <class A, class B> bool operator()(const A&, const B&) const; };",
    ],
    [
        `plus minus multiplies divides modulus negate bit_and bit_or bit_xor logical_and logical_or
        logical_not default_delete atomic future shared_future promise packaged_task tuple_size
        tuple_element integer_sequence index_sequence make_index_sequence integral_constant
        bool_constant common_type make_signed make_unsigned underlying_type invoke_result`,
        "template <class... A> struct $ : __unknown {};",
    ],
    [
        `common_type_t make_signed_t make_unsigned_t underlying_type_t invoke_result_t tuple_element_t
        add_rvalue_reference_t add_volatile_t`,
        "template <class... A> using $ = __unknown;",
    ],
    [
        `apply invoke bind bind_front mem_fn not_fn visit get_if any_cast make_any tuple_cat async
        forward_as_tuple launder construct_at destroy_at call_once lock make_exception_ptr`,
        "__unknown $(...);",
    ],
    // <memory>
    [
        "unique_ptr",
        `template <class T, class... D> struct $ { ${POINTER} element_type* release();
            template <class U> $(unique_ptr<U>&&) requires __converts<U>;
        };`,
    ],
    [
        "shared_ptr",
        `template <class T> struct $ { ${POINTER} long use_count() const; $(const $&);
            template <class U> $(const shared_ptr<U>&, ...) requires __converts<U>;
            template <class U> $(unique_ptr<U>&&) requires __converts<U>;
            template <class U> explicit $(const weak_ptr<U>&);
        };`,
    ],
    [
        "weak_ptr",
        "template <class T> struct $ { shared_ptr<T> lock() const; bool expired() const; long use_count() const; void reset(); };",
    ],
    [
        "enable_shared_from_this",
        "template <class T> struct $ { shared_ptr<T> shared_from_this(); shared_ptr<const T> shared_from_this() const; };",
    ],
    ["make_unique", "template <class T, class... A> unique_ptr<T> $(A&&...);"],
    ["make_shared", "template <class T, class... A> shared_ptr<T> $(A&&...);"],
    [
        "static_pointer_cast dynamic_pointer_cast const_pointer_cast",
        "template <class T, class U> shared_ptr<T> $(const shared_ptr<U>&);",
    ],
    // <exception>, <stdexcept>, <typeinfo>
    ["exception", "struct $ { virtual ~$(); virtual const char* what() const; };"],
    ...[
        ["runtime_error logic_error", "exception"],
        ["invalid_argument domain_error length_error out_of_range", "logic_error"],
        ["range_error overflow_error underflow_error", "runtime_error"],
    ].map(([names, base]): Table[number] => [
        names!,
        `struct $ : ${base} { explicit $(const string&); explicit $(const char*); };`,
    ]),
    ["system_error", "struct $ : runtime_error {};"],
    [
        "bad_alloc bad_cast bad_typeid bad_optional_access bad_variant_access bad_function_call bad_weak_ptr",
        "struct $ : exception {};",
    ],
    ["terminate", "void $();"],
    ["current_exception", "exception_ptr $();"],
    ["rethrow_exception", "void $(exception_ptr);"],
    ["type_info", "struct $ { const char* name() const; size_t hash_code() const; };"],
    [
        `exception_ptr error_code type_index source_location strong_ordering weak_ordering
        partial_ordering true_type false_type condition_variable once_flag atomic_flag jthread`,
        "struct $ : __unknown {};",
    ],
    // <type_traits>, <concepts>
    ...transformation("remove_reference", "__remove_reference<T>"),
    ...transformation("remove_cv", "__remove_cv<T>"),
    ...transformation("remove_const", "__remove_cv<T>"),
    ...transformation("remove_cvref", "__remove_cv<__remove_reference<T>>"),
    ...transformation("remove_pointer", "__remove_pointer<T>"),
    ...transformation("decay", "__decay<T>"),
    ...transformation("add_pointer", "__add_pointer<T>"),
    ...transformation("add_const", "const T"),
    ...transformation("add_lvalue_reference", "T&"),
    ...transformation("type_identity", "T"),
    ...transformation("enable_if", "T", "bool B, class T = void"),
    ...transformation("conditional", "__conditional<B, T, F>", "bool B, class T, class F"),
    ["void_t", "template <class... A> using $ = void;"],
    [
        PREDICATES.replace(/\w+/g, "is_$&"),
        "template <class... A> struct $ : __unknown { static const bool value; };",
    ],
    [PREDICATES.replace(/\w+/g, "is_$&_v"), "template <class... A> extern const bool $;"],
    [
        `integral signed_integral unsigned_integral floating_point same_as convertible_to derived_from
        invocable predicate regular semiregular copyable movable totally_ordered equality_comparable
        default_initializable constructible_from copy_constructible move_constructible input_iterator
        forward_iterator bidirectional_iterator random_access_iterator ranges::range
        ranges::input_range ranges::forward_range ranges::random_access_range ranges::sized_range`,
        "template <class... A> concept $ = true;",
    ],
    // <chrono>, <thread>, <mutex>
    [
        "chrono this_thread ranges views filesystem literals string_literals chrono_literals placeholders execution",
        "namespace $ {}",
    ],
    [
        "ratio",
        "template <intmax_t N, intmax_t D = 1> struct $ { static const intmax_t num, den; };",
    ],
    ...["nano", "micro", "milli"].map((name, index): Table[number] => [
        name,
        `using $ = ratio<${UNITS[index]}>;`,
    ]),
    [
        "chrono::duration",
        "template <class R, class P = ratio<1>> struct $ { using rep = R; R count() const; };",
    ],
    ...DURATIONS.map((name, index): Table[number] => [
        `chrono::${name}`,
        `using $ = duration<${index < 4 ? "int64_t" : "__unknown"}, ratio<${UNITS[index]}>>;`,
    ]),
    [
        "chrono::time_point",
        "template <class C, class D = __unknown> struct $ { D time_since_epoch() const; };",
    ],
    [
        "chrono::steady_clock chrono::system_clock",
        "struct $ { using duration = chrono::duration<int64_t, __unknown>; using time_point = chrono::time_point<$, duration>; static time_point now(); static time_t to_time_t(const time_point&); };",
    ],
    [
        "chrono::high_resolution_clock",
        "struct $ { using duration = chrono::duration<int64_t, __unknown>; using time_point = chrono::time_point<__unknown, duration>; static time_point now(); };",
    ],
    [
        "chrono::operator-",
        "template <class C, class D, class E> D $(const time_point<C, D>&, const time_point<C, E>&);",
    ],
    ["chrono::duration_cast", "template <class D, class A> D $(const A&);"],
    ["this_thread::sleep_for this_thread::sleep_until", "template <class A> void $(const A&);"],
    ["this_thread::yield", "void $();"],
    [
        "thread",
        "struct $ { void join(); void detach(); bool joinable() const; static unsigned hardware_concurrency(); };",
    ],
    [
        "mutex recursive_mutex shared_mutex timed_mutex",
        "struct $ { void lock(); void unlock(); bool try_lock(); };",
    ],
    ["lock_guard", "template <class M> struct $ { explicit $(M&, ...); };"],
    [
        "unique_lock shared_lock scoped_lock",
        "template <class... M> struct $ { void lock(); void unlock(); bool owns_lock() const; };",
    ],
    [
        "filesystem::path filesystem::directory_entry filesystem::directory_iterator",
        "struct $ : __unknown {};",
    ],
];
