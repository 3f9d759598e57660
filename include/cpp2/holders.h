// How `is` and `as` look inside std::variant, std::any, std::optional and std::expected.
#ifndef CPP2KIT_HOLDERS_H
#define CPP2KIT_HOLDERS_H

#include <any>
#include <concepts>
#include <optional>
#include <variant>

#include "optional_features.h"

#ifdef __cpp_lib_expected
#include <expected>
#endif

// Each holder answers three questions:
//   holds<T>(x)           x is T, where `void` means empty
//   content_is(x, test)   whether x holds something for which test(something) is true
//   content<T>(x)         a pointer to the T inside, or null; `fail()` then throws

namespace cpp2::rt {

template <class T, class Holder>
using const_like = std::conditional_t<std::is_const_v<Holder>, T const, std::remove_const_t<T>>;

template <class... Alternatives> struct variant_holder {
    using variant = std::variant<Alternatives...>;

    template <class T> static constexpr bool holds(variant const& x) {
        if (x.valueless_by_exception()) return std::is_void_v<T>;
        using Wanted = std::conditional_t<std::is_void_v<T>, std::monostate, T>;
        constexpr bool is_wanted[] = {std::is_same_v<Wanted, Alternatives>...};
        return is_wanted[x.index()];
    }

    static constexpr bool content_is(variant const& x, auto const& test) {
        return [&]<std::size_t... Indexes>(std::index_sequence<Indexes...>) {
            return ((x.index() == Indexes && test(*std::get_if<Indexes>(&x))) || ...);
        }(std::index_sequence_for<Alternatives...>{});
    }

    // By index, since a type may be listed twice or not at all.
    template <class T, std::size_t Index = 0, class X>
    static constexpr const_like<T, X>* content(X& x) {
        if constexpr (Index == sizeof...(Alternatives)) {
            return nullptr;
        } else {
            if constexpr (std::is_same_v<T, std::variant_alternative_t<Index, variant>>)
                if (x.index() == Index) return std::addressof(std::get<Index>(x));
            return content<T, Index + 1>(x);
        }
    }

    [[noreturn]] static void fail() {
        rt::raise(std::bad_variant_access{}, "'as' found another type in the std::variant");
    }
};

struct any_holder {
    template <class T> static bool holds(std::any const& x) {
        if constexpr (std::is_void_v<T>) return !x.has_value();
        else if constexpr (std::is_object_v<T>) return std::any_cast<T>(&x) != nullptr;
        else return false;
    }

    template <class T, class X> static const_like<T, X>* content(X& x) {
        return std::any_cast<T>(&x);
    }

    [[noreturn]] static void fail() {
        rt::raise(std::bad_any_cast{}, "'as' found another type in the std::any");
    }
};

template <class Value> struct optional_holder {
    template <class T> static constexpr bool holds(auto const& x) {
        if (!x.has_value()) return std::is_void_v<T>;
        return std::is_same_v<T, Value> ||
               std::derived_from<std::remove_pointer_t<Value>, std::remove_pointer_t<T>>;
    }

    template <class T, class X> static constexpr const_like<T, X>* content(X& x) {
        if constexpr (requires { static_cast<const_like<T, X>&>(*x); })
            if (x.has_value()) return std::addressof(static_cast<const_like<T, X>&>(*x));
        return nullptr;
    }

    [[noreturn]] static void fail() {
        rt::raise(std::bad_optional_access{}, "'as' found no such value in the std::optional");
    }
};

// Declared only: overloading also finds the holder that a class derives from.
template <class... Ts> variant_holder<Ts...> holder_for(std::variant<Ts...> const&);
template <class T> optional_holder<T> holder_for(std::optional<T> const&);
any_holder holder_for(std::same_as<std::any> auto const&);

#ifdef __cpp_lib_expected
template <class Value, class Error> struct expected_holder : optional_holder<Value> {
    template <class T> static constexpr bool holds(auto const& x) {
        if (x.has_value()) return std::is_same_v<T, Value>;
        return std::is_void_v<T> || std::is_same_v<T, std::unexpected<Error>>;
    }

    /// An error is not stored as a std::unexpected, so this holder converts rather than points.
    template <class T>
        requires(std::is_same_v<T, Value> || std::is_same_v<T, std::unexpected<Error>>)
    static constexpr decltype(auto) convert(auto const& x) {
        if constexpr (std::is_same_v<T, Value>) {
            return x.value();
        } else {
            if (x.has_value()) optional_holder<Value>::fail();
            return T{x.error()};
        }
    }
};
template <class T, class E> expected_holder<T, E> holder_for(std::expected<T, E> const&);
#endif

template <class X> using holder_of = decltype(rt::holder_for(std::declval<X const&>()));

template <class X>
concept holder = std::is_class_v<X> && requires { typename holder_of<X>; };

}  // namespace cpp2::rt

#endif
