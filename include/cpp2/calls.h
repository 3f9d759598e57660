// The unified call `x.f(a)`: the member function if there is one, or else `f(x, a)`.
#ifndef CPP2KIT_CALLS_H
#define CPP2KIT_CALLS_H

#include "basics.h"

// Before C++23 only g++ takes an attribute for a lambda's call operator.
#if (defined(__GNUC__) && !defined(__clang__)) || __cplusplus >= 202302L
#define CPP2_CALL_NODISCARD_ [[nodiscard]]
#else
#define CPP2_CALL_NODISCARD_
#endif

// Names arrive in parentheses, because their template arguments may hold commas.
#define CPP2_OPEN_(...) __VA_ARGS__
#define CPP2_TRY_MEMBER_(name) std::declval<Cpp2Self>().CPP2_OPEN_ name(std::declval<Cpp2Args>()...)
#define CPP2_TRY_FREE_(name) CPP2_OPEN_ name(std::declval<Cpp2Self>(), std::declval<Cpp2Args>()...)

// The free function is looked at only without a member: merely naming it may instantiate it.
#define CPP2_NOTHROW_(member, free)                          \
    (requires { { CPP2_TRY_MEMBER_(member) } noexcept; } ||  \
     requires {                                              \
         requires !requires { CPP2_TRY_MEMBER_(member); };   \
         { CPP2_TRY_FREE_(free) } noexcept;                  \
     })

// g++ cannot put a requires-expression in a lambda's noexcept, nor clang in its template head.
#if defined(__GNUC__) && !defined(__clang__)
#define CPP2_CALL_HEAD_(member, free)                                                     \
    <class Cpp2Self, class... Cpp2Args, bool Cpp2Nothrow = CPP2_NOTHROW_(member, free)>   \
    CPP2_CALL_NODISCARD_(Cpp2Self&& cpp2_self, Cpp2Args&&... cpp2_args) noexcept(Cpp2Nothrow)
#else
#define CPP2_CALL_HEAD_(member, free)                                    \
    <class Cpp2Self, class... Cpp2Args>                                  \
    CPP2_CALL_NODISCARD_(Cpp2Self&& cpp2_self, Cpp2Args&&... cpp2_args)  \
        noexcept(CPP2_NOTHROW_(member, free))
#endif

#define CPP2_CALL_BODY_(member, free)                                                             \
    {                                                                                             \
        if constexpr (requires { CPP2_TRY_MEMBER_(member); }) {                                   \
            return CPP2_FORWARD(cpp2_self).CPP2_OPEN_ member(CPP2_FORWARD(cpp2_args)...);         \
        } else {                                                                                  \
            static_assert(requires { CPP2_TRY_FREE_(free); },                                     \
                          "neither x.f(...) nor f(x, ...) can be called; if this is the last "    \
                          "use of a variable that the call changes, add '_ = x;' after it");      \
            return CPP2_OPEN_ free(CPP2_FORWARD(cpp2_self), CPP2_FORWARD(cpp2_args)...);          \
        }                                                                                         \
    }

#define CPP2_LOCAL_CALL_(member, free) \
    [&] CPP2_CALL_HEAD_(member, free) -> decltype(auto) CPP2_CALL_BODY_(member, free)

// Outside a body nothing can be captured, and the call may be part of a constraint.
#define CPP2_NONLOCAL_CALL_(member, free)                                                     \
    [] CPP2_CALL_HEAD_(member, free) -> decltype(auto)                                        \
        requires(requires { CPP2_TRY_MEMBER_(member); } || requires { CPP2_TRY_FREE_(free); }) \
    CPP2_CALL_BODY_(member, free)

#define CPP2_CALL(...) CPP2_LOCAL_CALL_((__VA_ARGS__), (__VA_ARGS__))
#define CPP2_CALL_MOVE(name) CPP2_LOCAL_CALL_((name), (std::move(name)))
#define CPP2_CALL_FORWARD(name) CPP2_LOCAL_CALL_((name), (CPP2_FORWARD(name)))
#define CPP2_CALL_TEMPLATE(...) CPP2_LOCAL_CALL_((template __VA_ARGS__), (__VA_ARGS__))
#define CPP2_CALL_QUALIFIED(scope, ...) \
    CPP2_LOCAL_CALL_((CPP2_OPEN_ scope template __VA_ARGS__), (CPP2_OPEN_ scope __VA_ARGS__))

#define CPP2_CALL_NONLOCAL(...) CPP2_NONLOCAL_CALL_((__VA_ARGS__), (__VA_ARGS__))
#define CPP2_CALL_TEMPLATE_NONLOCAL(...) CPP2_NONLOCAL_CALL_((template __VA_ARGS__), (__VA_ARGS__))
#define CPP2_CALL_QUALIFIED_NONLOCAL(scope, ...) \
    CPP2_NONLOCAL_CALL_((CPP2_OPEN_ scope template __VA_ARGS__), (CPP2_OPEN_ scope __VA_ARGS__))

#endif
