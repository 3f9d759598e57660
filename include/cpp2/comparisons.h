// `<`, `<=`, `>` and `>=`: checked at compile time, or explicitly unchecked.
#ifndef CPP2KIT_COMPARISONS_H
#define CPP2KIT_COMPARISONS_H

#include "basics.h"

#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsign-compare"
#endif

namespace cpp2::rt {

template <class L, class R> struct ordered_safely : std::true_type {
    static constexpr bool has_bool = std::is_same_v<L, bool> || std::is_same_v<R, bool>;
    static_assert(!has_bool, "Cpp2 does not order bool values; are parentheses missing?");
    static_assert(has_bool || !std::is_integral_v<L> || !std::is_integral_v<R> ||
                      std::is_signed_v<L> == std::is_signed_v<R>,
                  "Cpp2 does not compare signed with unsigned integers; use ssize(), "
                  "std::cmp_less, 'as' or unchecked_cmp_less");
};

}  // namespace cpp2::rt

#define CPP2_DEFINE_COMPARISON(name, op)                                                       \
    namespace cpp2::rt {                                                                       \
    template <class L, class R> constexpr decltype(auto) name(L&& left, R&& right) {           \
        static_assert(ordered_safely<std::remove_cvref_t<L>, std::remove_cvref_t<R>>::value);  \
        return static_cast<L&&>(left) op static_cast<R&&>(right);                              \
    }                                                                                          \
    }                                                                                          \
    namespace cpp2 {                                                                           \
    template <class L, class R>                                                                \
        requires requires { std::declval<L>() op std::declval<R>(); }                          \
    constexpr decltype(auto) unchecked_cmp_##name(L&& left, R&& right) {                       \
        return static_cast<L&&>(left) op static_cast<R&&>(right);                              \
    }                                                                                          \
    }

CPP2_DEFINE_COMPARISON(less, <)
CPP2_DEFINE_COMPARISON(less_eq, <=)
CPP2_DEFINE_COMPARISON(greater, >)
CPP2_DEFINE_COMPARISON(greater_eq, >=)
#undef CPP2_DEFINE_COMPARISON

#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

#endif
