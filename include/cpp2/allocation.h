// `new<T>(...)`, `unique.new<T>(...)` and `shared.new<T>(...)`. All prefer braces.
#ifndef CPP2KIT_ALLOCATION_H
#define CPP2KIT_ALLOCATION_H

#include <memory>

#include "basics.h"

namespace cpp2 {
namespace rt {

template <class T, class... Args>
concept built_with_braces = requires { T{std::declval<Args>()...}; };

struct unique_arena {
    template <class T, class... Args>
    [[nodiscard]] std::unique_ptr<T> cpp2_new(Args&&... args) const {
        if constexpr (built_with_braces<T, Args...>)
            return std::unique_ptr<T>{new T{static_cast<Args&&>(args)...}};
        else return std::make_unique<T>(static_cast<Args&&>(args)...);
    }
};

struct shared_arena {
    template <class T, class... Args>
    [[nodiscard]] std::shared_ptr<T> cpp2_new(Args&&... args) const {
        // std::make_shared would use parentheses.
        if constexpr (built_with_braces<T, Args...>)
            return unique_arena{}.cpp2_new<T>(static_cast<Args&&>(args)...);
        else return std::make_shared<T>(static_cast<Args&&>(args)...);
    }
};

}  // namespace rt

inline constexpr rt::unique_arena unique{};
inline constexpr rt::shared_arena shared{};

template <class T, class... Args> [[nodiscard]] std::unique_ptr<T> cpp2_new(Args&&... args) {
    return unique.cpp2_new<T>(static_cast<Args&&>(args)...);
}

}  // namespace cpp2

using cpp2::cpp2_new;

#endif
