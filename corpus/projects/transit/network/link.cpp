#include "link.h"

#include "stop.h"

static const int metres_per_minute = 400;

Link::Link(const Stop* from, const Stop* to) : from_(from), to_(to) {}

int Link::metres() const { return from_->place().distance_to(to_->place()); }

int Link::minutes() const {
    // One more for the doors.
    return metres() / metres_per_minute + 1;
}
