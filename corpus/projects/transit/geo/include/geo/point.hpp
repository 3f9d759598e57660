// Part of the transit sample. Released under the MIT licence.

#pragma once

namespace geo {

/// A place on the city's grid, in metres.
class Point {
public:
    Point(int east, int north);

    int east() const { return east_; }
    int north() const { return north_; }

    /// The way along the streets, which run north and east.
    int distance_to(const Point& other) const;

private:
    int east_;
    int north_;
};

}  // namespace geo
