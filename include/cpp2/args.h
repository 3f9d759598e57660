// The parameter of `main: (args)`.
#ifndef CPP2KIT_ARGS_H
#define CPP2KIT_ARGS_H

#include <string_view>

#include "cursor.h"

namespace cpp2 {

/// The command line as string views. Reading past either end gives an empty one.
class args {
    struct read {
        int count;
        char** values;

        constexpr std::string_view operator()(std::ptrdiff_t index) const {
            return 0 <= index && index < count ? values[index] : std::string_view{};
        }
    };

public:
    using iterator = rt::cursor<std::ptrdiff_t, read>;

    constexpr args(int count, char** values) : argc{count}, argv{values} {}

    constexpr iterator begin() const { return {0, read{argc, argv}}; }
    constexpr iterator end() const { return begin() + argc; }
    constexpr iterator cbegin() const { return begin(); }
    constexpr iterator cend() const { return end(); }

    constexpr std::ptrdiff_t ssize() const { return argc; }
    constexpr std::size_t size() const { return static_cast<std::size_t>(argc); }
    constexpr std::string_view operator[](std::ptrdiff_t index) const { return begin()[index]; }

    // Frameworks such as Qt take `int& argc` and remove the options they understand.
    mutable int argc;
    char** argv;
};

using args_t = args;

constexpr args make_args(int argc, char** argv) { return {argc, argv}; }

}  // namespace cpp2

#endif
