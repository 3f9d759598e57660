// `first ..< last` and `first ..= last`.
#ifndef CPP2KIT_RANGE_H
#define CPP2KIT_RANGE_H

#include <limits>
#include <stdexcept>

#include "cursor.h"
#include "optional_features.h"

namespace cpp2 {

template <class T> class range {
    // Integers count in the widest type, so that `0 ..= 255` as u8 can step past its last value.
    using Wide = std::conditional_t<std::is_signed_v<T>, std::ptrdiff_t, std::size_t>;
    using Position = std::conditional_t<std::is_integral_v<T>, Wide, T>;

    struct read {
        constexpr T operator()(Position const& position) const { return static_cast<T>(position); }
    };

public:
    using value_type = T;
    using difference_type = std::ptrdiff_t;
    using iterator = rt::cursor<Position, read>;
    using const_iterator = iterator;

    constexpr range(T const& first, T const& last, bool includes_last = false)
        : first_(first), end_(last) {
        if (!includes_last) return;
        if constexpr (std::is_integral_v<T>) {
            constexpr auto overflow = "range with last == numeric_limits<T>::max() will overflow";
            if (end_ == std::numeric_limits<Wide>::max())
                rt::raise(std::runtime_error{overflow}, overflow);
        }
        ++end_;
    }

    constexpr iterator begin() const { return {first_}; }
    constexpr iterator end() const { return {end_}; }
    constexpr iterator cbegin() const { return begin(); }
    constexpr iterator cend() const { return end(); }

    constexpr bool empty() const { return first_ == end_; }
    constexpr std::ptrdiff_t ssize() const { return std::distance(begin(), end()); }
    constexpr std::size_t size() const { return static_cast<std::size_t>(ssize()); }

    constexpr T front() const {
        type_safety.enforce(!empty(), "an empty range has no front");
        return *begin();
    }

    constexpr T back() const {
        type_safety.enforce(!empty(), "an empty range has no back");
        return *--end();
    }

    constexpr T operator[](std::ptrdiff_t index) const {
        return 0 <= index && index < ssize() ? begin()[index] : T{};
    }

private:
    Position first_;
    Position end_;
};

template <class First, class Last>
range(First const&, Last const&, bool = false) -> range<std::common_type_t<First, Last>>;

template <class T, class Value>
constexpr bool contains(range<T> const& values, Value const& value) {
    if (values.empty()) return false;
    if constexpr (std::is_integral_v<T> && std::is_integral_v<Value>)
        return std::cmp_less_equal(+values.front(), +value) &&
               std::cmp_less_equal(+value, +values.back());
    else return values.front() <= value && value <= values.back();
}

template <class T> constexpr T sum(range<T> const& values) {
    T total{};
    for (auto const& value : values) total = static_cast<T>(total + value);
    return total;
}

}  // namespace cpp2

#endif
