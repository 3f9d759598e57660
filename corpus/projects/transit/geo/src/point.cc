// Part of the transit sample. Released under the MIT licence.

#include "geo/point.hpp"

namespace geo {

namespace {

int gap(int a, int b) {
    if (a > b) {
        return a - b;
    }
    return b - a;
}

}  // namespace

Point::Point(int east, int north) : east_(east), north_(north) {}

// Diagonal streets are ignored.
int Point::distance_to(const Point& other) const {
    return gap(east_, other.east_) + gap(north_, other.north_);
}

}  // namespace geo
