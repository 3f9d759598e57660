// An iterator that computes its elements from a position. Ranges and `args` share it.
#ifndef CPP2KIT_CURSOR_H
#define CPP2KIT_CURSOR_H

#include <iterator>

#include "basics.h"

namespace cpp2::rt {

template <class Position> struct cursor_category {
    using type = std::conditional_t<requires(Position p) { p += 1; p - p; },
                                    std::random_access_iterator_tag, std::forward_iterator_tag>;
};
template <std::input_iterator Position> struct cursor_category<Position> {
    using type = typename std::iterator_traits<Position>::iterator_category;
};

/// `Read` turns a position into an element.
template <class Position, class Read> class cursor {
public:
    using value_type = std::invoke_result_t<Read const&, Position const&>;
    using reference = value_type;
    using pointer = void;
    using difference_type = std::ptrdiff_t;
    using iterator_category = typename cursor_category<Position>::type;

    constexpr cursor() = default;
    constexpr cursor(Position position, Read read = {}) : position_(position), read_{read} {}

    constexpr value_type operator*() const { return read_(position_); }
    constexpr value_type operator[](difference_type n) const { return *(*this + n); }

    constexpr cursor& operator++() { return ++position_, *this; }
    constexpr cursor& operator--() { return --position_, *this; }
    constexpr cursor operator++(int) { return std::exchange(*this, ++cursor{*this}); }
    constexpr cursor operator--(int) { return std::exchange(*this, --cursor{*this}); }
    constexpr cursor& operator+=(difference_type n) { return position_ += n, *this; }
    constexpr cursor& operator-=(difference_type n) { return position_ -= n, *this; }

    friend constexpr cursor operator+(cursor it, difference_type n) { return it += n; }
    friend constexpr cursor operator+(difference_type n, cursor it) { return it += n; }
    friend constexpr cursor operator-(cursor it, difference_type n) { return it -= n; }

    constexpr difference_type operator-(cursor const& other) const
        requires requires(Position p) { p - p; }
    {
        return static_cast<difference_type>(position_ - other.position_);
    }

    constexpr bool operator==(cursor const& other) const { return position_ == other.position_; }
    constexpr auto operator<=>(cursor const& other) const
        requires std::three_way_comparable<Position>
    {
        return position_ <=> other.position_;
    }

private:
    Position position_{};
    [[no_unique_address]] Read read_{};
};

}  // namespace cpp2::rt

#endif
