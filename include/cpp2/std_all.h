// The whole standard library, for -include-std, -import-std and -pure-cpp2.
#ifndef CPP2KIT_STD_ALL_H
#define CPP2KIT_STD_ALL_H

#include "std_implied.h"

#include <array>
#include <atomic>
#include <bit>
#include <bitset>
#include <cassert>
#include <cctype>
#include <cfenv>
#include <cfloat>
#include <charconv>
#include <chrono>
#include <cinttypes>
#include <climits>
#include <clocale>
#include <cmath>
#include <codecvt>
#include <complex>
#include <condition_variable>
#include <csetjmp>
#include <csignal>
#include <cstdarg>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <cwchar>
#include <cwctype>
#include <deque>
#include <filesystem>
#include <forward_list>
#include <fstream>
#include <future>
#include <iomanip>
#include <list>
#include <locale>
#include <mutex>
#include <numbers>
#include <queue>
#include <ratio>
#include <regex>
#include <scoped_allocator>
#include <shared_mutex>
#include <stack>
#include <stdexcept>
#include <thread>
#include <typeindex>
#include <unordered_map>
#include <unordered_set>
#include <valarray>

// <execution> is left out: libstdc++ would then need linking with TBB.
#ifdef __cpp_lib_barrier
#include <barrier>
#endif
#ifdef __cpp_lib_coroutine
#include <coroutine>
#endif
#ifdef __cpp_lib_debugging
#include <debugging>
#endif
#ifdef __cpp_lib_expected
#include <expected>
#endif
#ifdef __cpp_lib_flat_map
#include <flat_map>
#endif
#ifdef __cpp_lib_flat_set
#include <flat_set>
#endif
#ifdef __cpp_lib_format
#include <format>
#endif
#ifdef __cpp_lib_generator
#include <generator>
#endif
#ifdef __cpp_lib_hazard_pointer
#include <hazard_pointer>
#endif
#ifdef __cpp_lib_inplace_vector
#include <inplace_vector>
#endif
#ifdef __cpp_lib_latch
#include <latch>
#endif
#ifdef __cpp_lib_linalg
#include <linalg>
#endif
#ifdef __cpp_lib_mdspan
#include <mdspan>
#endif
#ifdef __cpp_lib_memory_resource
#include <memory_resource>
#endif
#ifdef __cpp_lib_print
#include <print>
#endif
#ifdef __cpp_lib_rcu
#include <rcu>
#endif
#ifdef __cpp_lib_semaphore
#include <semaphore>
#endif
#ifdef __cpp_lib_spanstream
#include <spanstream>
#endif
#ifdef __cpp_lib_stacktrace
#include <stacktrace>
#endif
#ifdef __cpp_lib_jthread
#include <stop_token>
#endif
#ifdef __cpp_lib_syncbuf
#include <syncstream>
#endif
#ifdef __cpp_lib_text_encoding
#include <text_encoding>
#endif
#if __has_include(<cuchar>)
#include <cuchar>
#endif
#if __cplusplus > 202002L && __has_include(<stdfloat>)
#include <stdfloat>
#endif

#endif
