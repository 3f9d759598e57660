// Exceptions and RTTI, which -fno-exceptions and -fno-rtti turn into type-safety violations.
#ifndef CPP2KIT_OPTIONAL_FEATURES_H
#define CPP2KIT_OPTIONAL_FEATURES_H

#include <exception>
#include <typeinfo>

#include "contracts.h"

namespace cpp2::rt {

[[noreturn]] inline void unavailable(char const* message) {
    type_safety.report_violation(message);
    std::exit(EXIT_FAILURE);
}

template <class Error> [[noreturn]] void raise([[maybe_unused]] Error error,
                                               [[maybe_unused]] char const* message) {
#ifdef CPP2_NO_EXCEPTIONS
    char text[256];
    std::snprintf(text, sizeof text, "cannot throw under -fno-exceptions: %s", message);
    rt::unavailable(text);
#else
    throw error;
#endif
}

/// Tells a scope that ends normally from one that an exception leaves.
class unwind_watch {
public:
#ifdef CPP2_NO_EXCEPTIONS
    bool is_unwinding() const noexcept { return false; }
#else
    bool is_unwinding() const noexcept { return std::uncaught_exceptions() != on_entry_; }

private:
    int on_entry_ = std::uncaught_exceptions();
#endif
};

#ifdef CPP2_NO_RTTI
template <class To> To downcast(auto&&) { rt::unavailable("a dynamic cast needs RTTI"); }
template <class> std::type_info const& type_id() { rt::unavailable("typeid needs RTTI"); }
std::type_info const& type_id(auto&&) { return type_id<void>(); }
#else
template <class To> constexpr To downcast(auto&& from) {
    return dynamic_cast<To>(CPP2_FORWARD(from));
}
template <class T> constexpr std::type_info const& type_id() { return typeid(T); }
constexpr std::type_info const& type_id(auto&& value) { return typeid(value); }
#endif

}  // namespace cpp2::rt

#endif
