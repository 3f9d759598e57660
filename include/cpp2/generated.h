// What the code of the standard metafunctions calls.
#ifndef CPP2KIT_GENERATED_H
#define CPP2KIT_GENERATED_H

#include <string>
#include <string_view>
#include <vector>

#include "basics.h"

namespace cpp2 {

template <class T, class... Ts> constexpr T max(T largest, Ts... others) {
    ((largest = largest < others ? others : largest), ...);
    return largest;
}

template <std::size_t Size, std::size_t Alignment> struct aligned_storage {
    alignas(Alignment) unsigned char data[Size];
};

namespace string_util {

/// The identifiers in a text such as "(read, write)".
inline std::vector<std::string_view> split_string_list(std::string_view text) {
    constexpr std::string_view letters =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    std::vector<std::string_view> words;
    for (auto start = text.find_first_of(letters); start != text.npos;) {
        auto const end = text.find_first_not_of(letters, start);
        words.push_back(text.substr(start, end - start));
        start = text.find_first_of(letters, end);
    }
    return words;
}

inline std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at; !from.empty() && (at = text.find(from)) != text.npos;) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

}  // namespace string_util
}  // namespace cpp2

#endif
