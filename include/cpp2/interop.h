// Helpers for working with C libraries and hardware.
#ifndef CPP2KIT_INTEROP_H
#define CPP2KIT_INTEROP_H

#include <system_error>

#include "optional_features.h"

namespace cpp2 {

/// Memory that something outside the program may read or write.
template <class T> using alien_memory = T volatile;

/// A predicate for `is`: whether a value has every bit of `wanted`.
template <class Flags> constexpr auto has_flags(Flags wanted) {
    return [wanted](Flags present) { return (present & wanted) == wanted; };
}

/// Owns a C handle, converts to it, and releases it at the end of the scope.
template <class Handle, class Release> class c_raii {
public:
    c_raii(Handle handle, Release release) : handle_{handle}, release_{release} {}
    c_raii(c_raii const&) = delete;
    c_raii& operator=(c_raii const&) = delete;
    ~c_raii() { release_(handle_); }

    operator Handle&() { return handle_; }

private:
    Handle handle_;
    Release release_;
};

/// std::fopen that closes by itself, and throws a std::error_condition on failure.
inline c_raii<std::FILE*, int (*)(std::FILE*)> fopen(char const* path, char const* mode) {
    if (std::FILE* const file = std::fopen(path, mode))
        return {file, [](std::FILE* opened) { return std::fclose(opened); }};
    rt::raise(std::make_error_condition(std::errc::no_such_file_or_directory),
              "fopen could not open the file");
}

}  // namespace cpp2

#endif
