/** What functions of the standard library do to their arguments. */
import { wordSet } from "../../src/support/word-set.js";

/** Methods that only look at their object and return a fresh value. */
export const OBSERVERS = wordSet(`
    size length empty count contains compare substr capacity max_size starts_with ends_with
    rfind find_first_of find_last_of find_first_not_of find_last_not_of has_value use_count
    expired test any all none to_string to_ulong to_ullong good eof fail bad is_open what
    real imag index bucket_count load_factor sum min max`);

/** Methods that return a reference to an element. */
export const ELEMENT_ACCESSORS = wordSet("at front back top");

/** Methods that return a pointer or iterator into their object. */
export const POSITION_ACCESSORS = wordSet(`
    begin end cbegin cend rbegin rend crbegin crend data c_str find lower_bound upper_bound
    equal_range`);

/** Methods that change their object and return nothing that refers to it. */
export const MODIFIERS = wordSet(`
    push_back pop_back push_front pop_front push pop clear resize reserve shrink_to_fit fill
    sort reverse remove remove_if unique reset release seed close open join detach lock unlock`);

/** Methods that change their object and may return a reference or an iterator. */
export const INSERTERS = wordSet(`
    insert erase emplace emplace_back emplace_front append assign replace try_emplace
    insert_or_assign set flip`);

/** Functions that take an argument by reference to change it, or to keep its address. */
export const REFERENCE_TAKERS = wordSet(`
    swap iter_swap tie ref cref addressof as_const move forward forward_as_tuple exchange advance
    getline get get_if read from_chars invoke apply visit bind bind_front call_once async
    begin end data rbegin rend back_inserter front_inserter inserter lock move_if_noexcept
    compare_exchange_weak compare_exchange_strong va_start va_end va_arg va_copy any_cast`);

/** Functions that return one of their arguments by reference. */
export const SELECTORS = wordSet("min max clamp minmax");

/** Functions and methods that store a copy of an argument, and would move from an rvalue. */
export const STORERS = wordSet(`
    push_back push_front push insert insert_or_assign make_pair make_tuple make_optional
    assign resize fill fill_n accumulate value_or`);

/** Functions that pass their arguments on to a constructor. */
export const FORWARDERS = wordSet(`
    emplace emplace_back emplace_front try_emplace make_unique make_shared`);

/** Functions and methods that only look at an argument of class type. */
export const INSPECTORS = wordSet(`
    size ssize empty stoi stol stoll stoul stoull stof stod stold find count contains compare
    append erase at starts_with ends_with rfind replace lower_bound upper_bound equal_range
    find_first_of find_last_of find_first_not_of find_last_not_of binary_search abs norm arg
    holds_alternative distance`);

/** Free functions that compute a value from scalars and change nothing. */
export const PURE_FUNCTIONS = wordSet(`
    min max abs fabs labs llabs sqrt cbrt pow exp log log2 log10 sin cos tan asin acos atan atan2
    floor ceil round trunc fmod hypot gcd lcm size ssize strlen strcmp strncmp isalpha isdigit
    isalnum isspace isupper islower ispunct toupper tolower to_string make_pair make_tuple
    distance next prev isnan isinf clamp get lowest epsilon infinity begin end`);
