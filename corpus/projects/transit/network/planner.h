#ifndef NETWORK_PLANNER_H
#define NETWORK_PLANNER_H

#include <deque>
#include <map>
#include <string>

#include "format.h"
#include "link.h"
#include "stop.h"

// `mutable` and `noexcept` keep this class in C++; --bridge moves its bodies.
class Planner {
public:
    Stop* add_stop(const std::string& name, int east, int north);
    void connect(Stop* a, Stop* b);

    // The quickest journey, or -1 if there is none.
    int minutes_between(const Stop* from, const Stop* to) const;
    int searches() const noexcept { return searches_; }

private:
    std::deque<Stop> stops_;
    std::deque<Link> links_;
    mutable int searches_ = 0;
};

#endif  // NETWORK_PLANNER_H
