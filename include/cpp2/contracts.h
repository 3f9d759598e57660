// Contract groups and their handlers.
#ifndef CPP2KIT_CONTRACTS_H
#define CPP2KIT_CONTRACTS_H

#include <cstdio>
#include <cstdlib>

#include "basics.h"

// Handlers spell their second parameter with CPP2_SOURCE_LOCATION_PARAM, since older libraries
// have no std::source_location.
#undef CPP2_USE_SOURCE_LOCATION
#if defined(__cpp_lib_source_location)
#include <source_location>
#define CPP2_USE_SOURCE_LOCATION 1
#define CPP2_SOURCE_LOCATION_PARAM , [[maybe_unused]] std::source_location where
#define CPP2_SOURCE_LOCATION_ARG , where
#define CPP2_CALL_SITE CPP2_SOURCE_LOCATION_PARAM = std::source_location::current()
#else
#define CPP2_SOURCE_LOCATION_PARAM
#define CPP2_SOURCE_LOCATION_ARG
#define CPP2_CALL_SITE
#endif

namespace cpp2 {

class contract_group {
public:
    using handler = void (*)(char const* message CPP2_SOURCE_LOCATION_PARAM);

    constexpr contract_group(handler initial = nullptr) : full_{initial} {}

    constexpr void set_handler(handler replacement = nullptr) { *this = replacement; }
    constexpr handler get_handler() const { return full_; }
    constexpr bool is_active() const { return full_ || brief_; }

    /// A handler may leave out the location.
    template <class Handler>
        requires(std::is_convertible_v<Handler, void (*)(char const*)> &&
                 !std::is_convertible_v<Handler, handler>)
    constexpr void set_handler(Handler replacement) {
        full_ = nullptr;
        brief_ = replacement;
    }

    constexpr void report_violation(char const* message = "" CPP2_CALL_SITE) const {
        if (full_) full_(message CPP2_SOURCE_LOCATION_ARG);
        else if (brief_) brief_(message);
    }

    constexpr void enforce(bool holds, char const* message = "" CPP2_CALL_SITE) const {
        if (!holds) [[unlikely]] report_violation(message CPP2_SOURCE_LOCATION_ARG);
    }

private:
    handler full_;
    void (*brief_)(char const*) = nullptr;
};

namespace rt {

[[noreturn]] CPP2_COLD inline void stop(char const* group, std::size_t group_length,
                                        char const* message CPP2_SOURCE_LOCATION_PARAM) noexcept {
    std::fflush(stdout);
#ifdef CPP2_USE_SOURCE_LOCATION
    std::fprintf(stderr, "%s(%lu) %s: ", where.file_name(),
                 static_cast<unsigned long>(where.line()), where.function_name());
#endif
    std::fwrite(group, 1, group_length, stderr);
    bool const explained = message && *message;
    std::fprintf(stderr, " violation%s%s\n", explained ? ": " : "", explained ? message : "");
    std::exit(EXIT_FAILURE);
}

template <auto const& Group> void stop_for(char const* message CPP2_SOURCE_LOCATION_PARAM) {
    rt::stop(Group, sizeof Group - 1, message CPP2_SOURCE_LOCATION_ARG);
}

inline constexpr char default_label[] = "Contract";
inline constexpr char bounds_label[] = "Bounds safety";
inline constexpr char null_label[] = "Null safety";
inline constexpr char type_label[] = "Type safety";
inline constexpr char testing_label[] = "Testing";

/// A contract's message as a C string. It lives until the end of the report.
constexpr char const* message(char const* text) { return text ? text : ""; }
constexpr auto message(auto const& text) -> decltype(text.c_str()) { return text.c_str(); }

}  // namespace rt

/// Prints "file(line) function: GROUP violation: MESSAGE" and exits with EXIT_FAILURE.
[[noreturn]] inline void report_and_terminate(char const* group,
                                              char const* message = "" CPP2_CALL_SITE) noexcept {
    std::size_t length = 0;
    while (group[length]) ++length;
    rt::stop(group, length, message CPP2_SOURCE_LOCATION_ARG);
}

template <class String>
    requires requires(String const& text) { text.data() + text.size(); }
[[noreturn]] void report_and_terminate(String const& group,
                                       char const* message = "" CPP2_CALL_SITE) noexcept {
    rt::stop(group.data(), group.size(), message CPP2_SOURCE_LOCATION_ARG);
}

// Constant-initialised, so that contracts also hold while other globals are being constructed.
inline constinit contract_group cpp2_default{rt::stop_for<rt::default_label>};
inline constinit contract_group bounds_safety{rt::stop_for<rt::bounds_label>};
inline constinit contract_group null_safety{rt::stop_for<rt::null_label>};
inline constinit contract_group type_safety{rt::stop_for<rt::type_label>};
inline constinit contract_group testing{rt::stop_for<rt::testing_label>};

}  // namespace cpp2

#endif
