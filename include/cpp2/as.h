// `x as Type`: the conversions that lose nothing, or that are checked at run time.
#ifndef CPP2KIT_AS_H
#define CPP2KIT_AS_H

#include "holders.h"
#include "to_string.h"
#include "unchecked.h"

namespace cpp2::rt {

template <class From, class To>
concept unsafe_pointer_cast =
    std::is_pointer_v<From> && std::is_pointer_v<To> && !std::is_assignable_v<To&, From&>;

template <class From, class To>
concept changes_sign_only = std::is_integral_v<From> && std::is_integral_v<To> &&
                            std::is_signed_v<From> != std::is_signed_v<To> &&
                            sizeof(From) <= sizeof(To);

/// Such as a `long` put into a std::optional<int>, which braces alone would allow.
template <class From, class To>
concept narrows_to_element = std::is_convertible_v<From, typename To::value_type> &&
                             narrows_to<From, typename To::value_type>;

template <class X, class To>
concept brace_converts_to = requires { To{std::declval<X>()}; };

template <class A, class B>
concept related = std::is_base_of_v<A, B> || std::is_base_of_v<B, A>;

template <class T> constexpr bool is_negative(T value) {
    if constexpr (std::is_signed_v<T>) return value < 0;
    else return false;
}

template <class To, class From> constexpr bool survives(From value) {
    auto const converted = static_cast<To>(value);
    return static_cast<From>(converted) == value && is_negative(converted) == is_negative(value);
}

/// The content has the constness and value category of its holder.
template <class To, class X> constexpr decltype(auto) unwrap(X&& x) {
    using Holder = holder_of<std::remove_cvref_t<X>>;
    if constexpr (requires { Holder::template convert<To>(x); }) {
        return Holder::template convert<To>(x);
    } else {
        auto* const found = Holder::template content<To>(x);
        if (!found) Holder::fail();
        if constexpr (std::is_lvalue_reference_v<X>) return *found;
        else return cpp2::move(*found);
    }
}

/// `as` in an alternative of `inspect`, which generic code also compiles for types that never
/// reach it. There a cast that does not apply gives `nonesuch` rather than an error.
template <class To, class X, class From = std::remove_cvref_t<X>>
    requires(holder<From> || (std::is_scalar_v<From> && !std::is_enum_v<From>) ||
             related<From, To> || brace_converts_to<X, To>)
constexpr decltype(auto) try_as([[maybe_unused]] X&& x CPP2_CALL_SITE) {
    using Related = const_like<To, std::remove_reference_t<X>>&;
    if constexpr (std::is_same_v<From, To>) {
        return static_cast<X&&>(x);
    } else if constexpr (holder<From> && !related<From, To>) {
        return rt::unwrap<To>(static_cast<X&&>(x));
    } else if constexpr (changes_sign_only<From, To>) {
        type_safety.enforce(rt::survives<To>(x),
                            "dynamic lossy narrowing conversion attempt detected"
                            CPP2_SOURCE_LOCATION_ARG);
        return static_cast<To>(x);
    } else if constexpr (std::is_integral_v<From> && std::is_same_v<To, std::string>) {
        return cpp2::to_string(x);
    } else if constexpr (std::is_base_of_v<To, From>) {
        return static_cast<Related>(static_cast<X&&>(x));
    } else if constexpr (std::is_base_of_v<From, To>) {
        return rt::downcast<Related>(static_cast<X&&>(x));
    } else if constexpr (unsafe_pointer_cast<From, To> || narrows_to_element<From, To> ||
                         (std::is_floating_point_v<From> && narrows_to<From, To>) ||
                         !brace_converts_to<X, To>) {
        return nonesuch_{};
    } else {
        return To{static_cast<X&&>(x)};
    }
}

/// A literal converts to any integer type that can hold its value.
template <class To, auto Literal, class From = decltype(Literal)>
    requires((std::is_arithmetic_v<From> && std::is_arithmetic_v<To>) ||
             (std::is_integral_v<From> && std::is_same_v<To, std::string>))
constexpr auto try_as() {
    if constexpr (std::is_same_v<To, std::string>) return cpp2::to_string(Literal);
    else if constexpr (!std::is_integral_v<From> || !std::is_integral_v<To>) return nonesuch_{};
    else if constexpr (!rt::survives<To>(Literal)) return nonesuch_{};
    else return static_cast<To>(Literal);
}

template <class T>
concept cast_result = !std::is_same_v<T, nonesuch_>;

template <class To, class X> constexpr decltype(auto) as(X&& x CPP2_CALL_SITE) {
    using From = std::remove_cvref_t<X>;
    if constexpr (narrows_to<From, To>)
        static_assert(never<From, To>, "this 'as' could lose information; use unchecked_narrow");
    else if constexpr (unsafe_pointer_cast<From, To>)
        static_assert(never<From, To>, "this 'as' is an unsafe pointer cast; use unchecked_cast");
    else if constexpr (!requires { { rt::try_as<To>(static_cast<X&&>(x)) } -> cast_result; })
        static_assert(never<From, To>, "'as' has no safe conversion between these types");
    else return rt::try_as<To>(static_cast<X&&>(x) CPP2_SOURCE_LOCATION_ARG);
}

template <class To, auto Literal> constexpr auto as() {
    static_assert(requires { { rt::try_as<To, Literal>() } -> cast_result; },
                  "this 'as' could lose information; use unchecked_narrow");
    return rt::try_as<To, Literal>();
}

}  // namespace cpp2::rt

#endif
