// The run-time safety checks. Each is one inline comparison and a call on the cold path.
#ifndef CPP2KIT_CHECKS_H
#define CPP2KIT_CHECKS_H

#include "contracts.h"

namespace cpp2::rt {

CPP2_COLD inline void violate(contract_group const& group,
                              char const* message CPP2_SOURCE_LOCATION_PARAM) {
    group.report_violation(message CPP2_SOURCE_LOCATION_ARG);
}

/// std::unique_ptr, std::shared_ptr, std::optional and std::expected.
template <class T>
concept standard_nullable =
    std::is_class_v<T> && is_standard<T>() && requires(T const& x) { x.operator bool(); };

template <class T> constexpr char const* null_message() {
    if constexpr (std::is_pointer_v<T>) return "dynamic null dereference attempt detected";
    else if constexpr (requires { typename T::deleter_type; }) return "std::unique_ptr is empty";
    else if constexpr (requires { typename T::weak_type; }) return "std::shared_ptr is empty";
    else if constexpr (requires { typename T::error_type; })
        return "std::expected has an unexpected value";
    else return "std::optional does not contain a value";
}

/// The operand of `p*`.
template <class P> constexpr P&& not_null(P&& pointer CPP2_CALL_SITE) {
    using T = std::remove_cvref_t<P>;
    if constexpr (std::is_pointer_v<T> || standard_nullable<T>) {
        if (!pointer) [[unlikely]]
            rt::violate(null_safety, null_message<T>() CPP2_SOURCE_LOCATION_ARG);
    }
    return static_cast<P&&>(pointer);
}

template <class Dividend, class Divisor>
concept integer_division =
    std::is_integral_v<Dividend> && std::is_integral_v<std::remove_cvref_t<Divisor>>;

/// The right operand of `/` and `%`. Taken by value, so that it may be a bit-field.
template <class Dividend, class T>
    requires integer_division<Dividend, T>
constexpr T divisor(T value CPP2_CALL_SITE) {
    if (value == 0) [[unlikely]]
        rt::violate(type_safety,
                    "integer division by zero attempt detected" CPP2_SOURCE_LOCATION_ARG);
    return value;
}

template <class Dividend, class T>
    requires(!integer_division<Dividend, T>)
constexpr T&& divisor(T&& value) {
    return static_cast<T&&>(value);
}

CPP2_COLD inline void report_bounds(unsigned long long index, bool is_signed,
                                    unsigned long long size CPP2_SOURCE_LOCATION_PARAM) {
    char limits[64] = "but container is empty";
    if (size > 0) std::snprintf(limits, sizeof limits, "[min,max] range is [0,%llu]", size - 1);
    bool const negative = is_signed && static_cast<long long>(index) < 0;
    char text[192];
    std::snprintf(text, sizeof text,
                  "out of bounds access attempt detected - attempted access at index %s%llu, %s",
                  negative ? "-" : "", negative ? 0 - index : index, limits);
    bounds_safety.report_violation(text CPP2_SOURCE_LOCATION_ARG);
}

// `cshift` stands for std::valarray, which has no `begin` member.
template <class C>
concept sized_sequence =
    std::is_bounded_array_v<C> ||
    (requires(C const& c) { static_cast<unsigned long long>(c.size()); } &&
     (requires(C& c) { c.begin() + 2; } || (requires(C& c) { c.cshift(1); } && is_standard<C>())));

// `s[s.size()]` is defined for a string, as is `&a[n]` for an array.
template <class C>
concept undefined_past_end =
    is_standard<std::remove_cv_t<C>>() && !std::is_array_v<C> && !requires(C& c) { c.c_str(); };

// cppfront cannot evaluate a checked subscript at compile time. Calling this function, which is
// not constexpr, keeps code that builds here buildable there.
inline void use_unchecked_subscript_in_constant_expressions() {}

/// `container[index]`
template <class C, class I>
constexpr decltype(auto) at(C&& container, I&& index CPP2_CALL_SITE) {
    using Container = std::remove_reference_t<C>;
    using Index = std::remove_cvref_t<I>;
    if constexpr (requires {
                      requires std::is_integral_v<Index> && sized_sequence<Container>;
                      container[index];
                  }) {
        if (std::is_constant_evaluated()) use_unchecked_subscript_in_constant_expressions();
        unsigned long long size = std::extent_v<Container>;
        if constexpr (!std::is_array_v<Container>)
            size = static_cast<unsigned long long>(static_cast<Container const&>(container).size());
        // A negative index wraps to a huge one, so one comparison covers both ends.
        auto const position = static_cast<unsigned long long>(index);
        if (position >= size) [[unlikely]] {
            rt::report_bounds(position, std::is_signed_v<Index>, size CPP2_SOURCE_LOCATION_ARG);
#ifdef __OPTIMIZE__
            // Going ahead would be undefined anyway. A path that never comes back lets a loop keep
            // the container's bounds in registers, since no handler can have changed them.
            if constexpr (undefined_past_end<Container>) std::abort();
#endif
        }
        return static_cast<C&&>(container)[index];
    } else {
        return static_cast<C&&>(container)[static_cast<I&&>(index)];
    }
}

}  // namespace cpp2::rt

#endif
