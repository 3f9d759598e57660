// `x is Type`, `x is Template`, `x is value` and `x is (predicate)`.
#ifndef CPP2KIT_IS_H
#define CPP2KIT_IS_H

#include "holders.h"

namespace cpp2::rt {

template <class T, class X>
concept statically_is = std::is_same_v<T, X> || std::is_base_of_v<T, X>;

template <class X>
concept can_be_null = std::is_null_pointer_v<X> || requires(X const& x) { *x; X(); };

/// An answer known at compile time comes back as std::true_type or std::false_type.
template <class T, class X> constexpr auto is([[maybe_unused]] X const& x) {
    if constexpr (holder<X> && !(statically_is<T, X> && requires { x.index(); }))
        return holder_of<X>::template holds<T>(x);
    else if constexpr (statically_is<T, X>) return std::true_type{};
    else if constexpr (std::is_polymorphic_v<T> && std::is_polymorphic_v<X>)
        return rt::downcast<T const*>(std::addressof(x)) != nullptr;
    else if constexpr (std::is_void_v<T> && can_be_null<X>) return x == X();
    else if constexpr (std::is_pointer_v<T> && std::is_pointer_v<X>)
        return x != nullptr && bool{rt::is<std::remove_pointer_t<T>>(*x)};
    else return std::false_type{};
}

template <template <class...> class Template, class... Ts> void instance_of(Template<Ts...> const&);
template <template <class, auto> class Template, class T, auto N>
void sized_instance_of(Template<T, N> const&);

template <template <class...> class Template, class X> constexpr auto is(X const&) {
    return std::bool_constant<requires(X const& x) { rt::instance_of<Template>(x); }>{};
}

template <template <class, auto> class Template, class X> constexpr auto is(X const&) {
    return std::bool_constant<requires(X const& x) { rt::sized_instance_of<Template>(x); }>{};
}

/// The parameter type of a function, or of an object with one call operator that is no template.
template <class F> struct parameter_of {};
template <class F, class C> struct parameter_of<F C::*> : parameter_of<F> {};
template <class F> struct parameter_of<F*> : parameter_of<F> {};
template <class F>
    requires requires { &F::operator(); }
struct parameter_of<F> : parameter_of<decltype(&F::operator())> {};

#define CPP2_PARAMETER_OF(qualifiers)         \
    template <class R, class P, bool Nothrow> \
    struct parameter_of<R(P) qualifiers noexcept(Nothrow)> : std::remove_cvref<P> {};
CPP2_PARAMETER_OF()
CPP2_PARAMETER_OF(&)
CPP2_PARAMETER_OF(&&)
CPP2_PARAMETER_OF(const)
CPP2_PARAMETER_OF(const&)
CPP2_PARAMETER_OF(const&&)
#undef CPP2_PARAMETER_OF

/// A pointer-like parameter, such as std::optional<int>, is judged by what it points to.
template <class P> struct judged_as : std::type_identity<P> {};
template <std::equality_comparable P>
    requires(can_be_null<P> && !std::is_array_v<P>)
struct judged_as<P> : std::remove_cvref<decltype(*std::declval<P&>())> {};

template <class X, class P, class Judged = typename judged_as<P>::type>
concept fits_exactly = std::is_same_v<X, P> || requires(X const& x) { Judged{x}; };

/// A predicate on `int` does not apply to 2.5, although it could be called with it.
template <class F, class X>
concept predicate_on = std::predicate<F, X const&> &&
                       (!requires { typename parameter_of<std::remove_cvref_t<F>>::type; } ||
                        fits_exactly<X, typename parameter_of<std::remove_cvref_t<F>>::type>);

#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsign-compare"
#endif

/// `==`, and false where that does not compile.
template <class X, class V>
constexpr bool equals([[maybe_unused]] X const& x, [[maybe_unused]] V& value) {
    if constexpr (std::is_array_v<X> && std::is_array_v<V>) {
        if (std::extent_v<X> != std::extent_v<V>) return false;
        for (std::size_t i = 0; i != std::extent_v<X>; ++i)
            if (!(x[i] == value[i])) return false;
        return true;
    } else if constexpr (requires { bool{x == value}; }) {
        return static_cast<bool>(x == value);
    } else {
        return false;
    }
}

#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

template <class X, class V> constexpr bool is(X const& x, V&& value) {
    if constexpr (requires { requires holder<X>; x.index(); }) {
        return holder_of<X>::content_is(x, [&]<class Held>(Held const& held) -> bool {
            if constexpr (predicate_on<V, Held>) return value(held);
            else return rt::equals(held, value);
        });
    } else if constexpr (predicate_on<V, X>) {
        return value(x);
    } else if constexpr (std::is_same_v<X, std::any>) {
        using Held = std::remove_cvref_t<V>;
        if constexpr (std::is_object_v<Held>)
            if (auto const* held = std::any_cast<Held>(&x)) return rt::equals(*held, value);
        return false;
    } else if constexpr (holder<X>) {
        return x.has_value() && rt::equals(*x, value);
    } else {
        return rt::equals(x, value);
    }
}

/// Picks the predicate out of an overload set or a function template.
template <class X> constexpr bool is(X const& x, bool (*predicate)(X const&)) {
    return predicate(x);
}

}  // namespace cpp2::rt

#endif
