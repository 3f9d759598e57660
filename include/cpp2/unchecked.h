// The explicit ways around Cpp2's casts and safety checks.
#ifndef CPP2KIT_UNCHECKED_H
#define CPP2KIT_UNCHECKED_H

#include "basics.h"

namespace cpp2 {
namespace rt {

template <class T>
concept integer_or_enum = std::is_integral_v<T> || std::is_enum_v<T>;

/// Whether some value of From may be lost in a To. A change of sign alone is checked at run time.
template <class From, class To>
concept narrows_to =
    (std::is_pointer_v<From> && std::is_same_v<To, bool>) ||
    (std::is_integral_v<To> &&
     (std::is_floating_point_v<From> || (integer_or_enum<From> && sizeof(To) < sizeof(From)))) ||
    (std::is_floating_point_v<To> &&
     (integer_or_enum<From> || (std::is_floating_point_v<From> && sizeof(To) < sizeof(From))));

}  // namespace rt

template <class To, class From>
    requires((std::is_arithmetic_v<To> && std::is_arithmetic_v<From>) || rt::narrows_to<From, To>)
constexpr std::remove_cv_t<To> unchecked_narrow(From value) noexcept {
    return static_cast<std::remove_cv_t<To>>(value);
}

template <class To, class From> constexpr decltype(auto) unchecked_cast(From&& value) noexcept {
    return static_cast<To>(static_cast<From&&>(value));
}

template <class L, class R>
constexpr auto unchecked_div(L&& left, R&& right)
    -> decltype(static_cast<L&&>(left) / static_cast<R&&>(right)) {
    return static_cast<L&&>(left) / static_cast<R&&>(right);
}

template <class P>
constexpr auto unchecked_dereference(P&& pointer) -> decltype(*static_cast<P&&>(pointer)) {
    return *static_cast<P&&>(pointer);
}

template <class C, class I>
constexpr auto unchecked_subscript(C&& container, I&& index)
    -> decltype(static_cast<C&&>(container)[index]) {
    return static_cast<C&&>(container)[index];
}

}  // namespace cpp2

#endif
