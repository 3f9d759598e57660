// The standard headers that cppfront gives every file, and that Cpp2 code may therefore rely on.
#ifndef CPP2KIT_STD_IMPLIED_H
#define CPP2KIT_STD_IMPLIED_H

#include <version>

#include <algorithm>
#include <any>
#include <cerrno>
#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <functional>
#include <iostream>
#include <iterator>
#include <limits>
#include <map>
#include <memory>
#include <new>
#include <numeric>
#include <optional>
#include <random>
#include <ranges>
#include <set>
#include <span>
#include <sstream>
#include <string>
#include <string_view>
#include <system_error>
#include <tuple>
#include <type_traits>
#include <typeinfo>
#include <utility>
#include <variant>
#include <vector>

#endif
