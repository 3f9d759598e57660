// Type names, parameter passing and the small helpers that the other parts share.
#ifndef CPP2KIT_BASICS_H
#define CPP2KIT_BASICS_H

#include <compare>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <version>

#define CPP2_TYPEOF(...) std::remove_cvref_t<decltype(__VA_ARGS__)>
#define CPP2_FORWARD(name) static_cast<decltype(name)&&>(name)
#define CPP2_PACK_EMPTY(pack) (sizeof...(pack) == 0)

// Ends the body of a labelled loop. Jumping to each label keeps -Wunused-label quiet.
#define CPP2_LOOP_LABELS(name) \
    goto CONTINUE_##name;      \
    goto BREAK_##name;         \
    BREAK_##name: break;       \
    CONTINUE_##name: continue;

#if defined(__GNUC__)
#define CPP2_COLD [[gnu::cold, gnu::noinline]]
#define CPP2_SIGNATURE __PRETTY_FUNCTION__
#else
#define CPP2_COLD
#define CPP2_SIGNATURE __FUNCSIG__
#endif

namespace cpp2 {

using i8 = std::int8_t;
using u8 = std::uint8_t;
using i16 = std::int16_t;
using u16 = std::uint16_t;
using i32 = std::int32_t;
using u32 = std::uint32_t;
using i64 = std::int64_t;
using u64 = std::uint64_t;

// Cpp2 has no type names of several words.
using _schar = signed char;
using _uchar = unsigned char;
using ushort = unsigned short;
using uint = unsigned;
using ulong = unsigned long;
using longlong = long long;
using ulonglong = unsigned long long;
using longdouble = long double;

template <class T> using cpp1_ref = std::add_lvalue_reference_t<T>;
template <class T> using cpp1_rvalue_ref = std::add_rvalue_reference_t<T>;

/// The last use of a variable. Unlike std::move, compilers do not warn when it changes nothing.
template <class T> constexpr std::remove_reference_t<T>&& move(T&& value) noexcept {
    return static_cast<std::remove_reference_t<T>&&>(value);
}

/// Folds one more hash into `seed`, as @hashable does for each member.
inline void hash_combine(std::size_t& seed, std::size_t hash) {
    constexpr std::size_t golden_ratio = 0x9e3779b9;
    seed ^= hash + golden_ratio + (seed << 6) + (seed >> 2);
}

/// The result of an `as` that does not apply, in an `inspect` alternative of generic code.
struct nonesuch_ {
    template <class T> constexpr bool operator==(T const&) const { return false; }
};
inline constexpr nonesuch_ nonesuch{};

namespace rt {

template <class...> inline constexpr bool never = false;

// Classes are ruled out before `sizeof`, since they may still be incomplete in a signature.
template <class T>
concept passed_by_value =
    !(std::is_class_v<T> || std::is_union_v<T> || std::is_array_v<T> || std::is_function_v<T> ||
      std::is_reference_v<T>) &&
    sizeof(T) <= 2 * sizeof(void*);

/// The type of an `in` parameter.
template <class T>
    requires(!std::is_void_v<T>)
using in = std::conditional_t<passed_by_value<T>, T const, T const&>;

constexpr bool mentions(char const* text, char const* word) {
    for (; *text; ++text) {
        int length = 0;
        while (word[length] && word[length] == text[length]) ++length;
        if (!word[length]) return true;
    }
    return false;
}

template <class T> constexpr char const* signature_with() { return CPP2_SIGNATURE; }

/// Whether T belongs to the standard library. Together with a look at T's members, this
/// recognises std::optional and its like without the cost of including their headers.
template <class T> constexpr bool is_standard() {
    char const* const text = signature_with<T>();
#if defined(__GNUC__)
    return mentions(text, "T = std::");
#else
    return mentions(text, "_with<class std::") || mentions(text, "_with<struct std::");
#endif
}

}  // namespace rt
}  // namespace cpp2

#endif
