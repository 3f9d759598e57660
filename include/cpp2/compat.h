// Names from cppfront's runtime that hand-written C++ in mixed files is known to use.
#ifndef CPP2KIT_COMPAT_H
#define CPP2KIT_COMPAT_H

#include "as.h"
#include "core.h"
#include "initialization.h"
#include "is.h"

#define CPP2_UFCS CPP2_CALL
#define CPP2_UFCS_TEMPLATE CPP2_CALL_TEMPLATE
#define CPP2_UFCS_NONLOCAL CPP2_CALL_NONLOCAL
#define CPP2_COPY(...) CPP2_TYPEOF(__VA_ARGS__)(__VA_ARGS__)
#define CPP2_ASSERT_IN_BOUNDS cpp2::rt::at
#define CPP2_ASSERT_IN_BOUNDS_LITERAL cpp2::rt::at
#define CPP2_MESSAGE_PARAM char const*
#define CPP2_SOURCE_LOCATION_PARAM_WITH_DEFAULT CPP2_CALL_SITE

#ifdef CPP2_USE_SOURCE_LOCATION
#define CPP2_SOURCE_LOCATION_VALUE                                                 \
    (std::string{where.file_name()} + '(' + std::to_string(where.line()) + ") " + \
     where.function_name())
#else
#define CPP2_SOURCE_LOCATION_VALUE std::string{}
#endif

namespace cpp2::impl {

using rt::in;
using rt::is;
using rt::out;
template <class T> using deferred_init = rt::deferred<T>;

template <class To> constexpr To Dynamic_cast(auto&& from) {
    return rt::downcast<To>(CPP2_FORWARD(from));
}

}  // namespace cpp2::impl

// The compiler's version as major * 100 + minor (MSVC: _MSC_VER), and 0 for the other two.
#if defined(__clang__)
inline constexpr int gcc_ver = 0, clang_ver = 100 * __clang_major__ + __clang_minor__, msvc_ver = 0;
#elif defined(__GNUC__)
inline constexpr int gcc_ver = 100 * __GNUC__ + __GNUC_MINOR__, clang_ver = 0, msvc_ver = 0;
#elif defined(_MSC_VER)
inline constexpr int gcc_ver = 0, clang_ver = 0, msvc_ver = _MSC_VER;
#else
inline constexpr int gcc_ver = 0, clang_ver = 0, msvc_ver = 0;
#endif

constexpr bool gcc_clang_msvc_min_versions(int gcc, int clang, int msvc) {
    return gcc <= gcc_ver || clang <= clang_ver || msvc <= msvc_ver;
}

#endif
