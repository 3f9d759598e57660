// The text of an interpolated value.
#ifndef CPP2KIT_TO_STRING_H
#define CPP2KIT_TO_STRING_H

#include <sstream>
#include <string>
#include <string_view>

#include "basics.h"

#ifdef __cpp_lib_format
#include <format>
#endif

namespace cpp2 {

template <class T> std::string to_string(T const& value);

namespace rt {

// These tell the standard types apart by their members, so that their headers need no including.
template <class T>
concept standard_any = requires(T const& x) { x.type(), x.has_value(); } && is_standard<T>();
template <class T>
concept standard_optional =
    requires(T& x) { x.reset(), x.has_value(), *x; } && is_standard<T>();
template <class T>
concept standard_variant = requires(T const& x) { x.valueless_by_exception(); } && is_standard<T>();
template <class T>
concept standard_tuple =
    requires { std::tuple_size<T>::value; } && is_standard<T>() &&
    !requires(T const& x) { x.begin(); } && !requires(T const& x) { x.real(); };
template <class T>
concept standard_monostate =
    std::is_empty_v<T> && is_standard<T>() && mentions(signature_with<T>(), "monostate");

template <class Tuple, std::size_t... Indexes>
std::string tuple_to_string([[maybe_unused]] Tuple const& tuple, std::index_sequence<Indexes...>) {
    using std::get;
    std::string text = "(";
    ((text += Indexes == 0 ? "" : ", ", text += cpp2::to_string(get<Indexes>(tuple))), ...);
    return text += ')';
}

template <class T> std::string alternative_to_string(T const& value) {
    if constexpr (standard_monostate<T>) return "(empty)";
    else return cpp2::to_string(value);
}

}  // namespace rt

/// Overload this in namespace cpp2, or give the type an `operator<<`, to choose its text.
template <class T> std::string to_string(T const& value) {
    if constexpr (rt::standard_any<T>) {
        return "std::any";
    } else if constexpr (rt::standard_optional<T>) {
        return value ? cpp2::to_string(*value) : "(empty)";
    } else if constexpr (rt::standard_variant<T>) {
        if (value.valueless_by_exception()) return "(empty)";
        return visit([](auto const& held) { return rt::alternative_to_string(held); }, value);
    } else if constexpr (rt::standard_tuple<T>) {
        return rt::tuple_to_string(value, std::make_index_sequence<std::tuple_size<T>::value>{});
    } else if constexpr (requires { bool{value}; }) {
        return value ? "true" : "false";
    } else if constexpr (std::is_same_v<T, char>) {
        return std::string(1, value);
    } else if constexpr (std::is_convertible_v<T const&, std::string_view>) {
        return std::string{value};
    } else if constexpr (requires { std::to_string(value); }) {
        return std::to_string(value);
    } else if constexpr (requires { std::ostringstream{} << value; }) {
        return (std::ostringstream{} << value).str();
    } else if constexpr (std::is_same_v<T, nonesuch_>) {
        return "(invalid type)";
    } else {
        return "(customize me - no cpp2::to_string overload exists for this type)";
    }
}

/// `(value:format)$`. Where the library has no <format>, the format is ignored, as in cppfront.
template <class T> std::string to_string(T&& value, [[maybe_unused]] std::string_view format) {
#ifdef __cpp_lib_format
    return std::vformat(format, std::make_format_args(value));
#else
    return cpp2::to_string(value);
#endif
}

}  // namespace cpp2

#endif
