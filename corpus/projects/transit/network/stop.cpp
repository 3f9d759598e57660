#include "stop.h"

#include "link.h"

Stop::Stop(const std::string& name, const geo::Point& place) : name_(name), place_(place) {}

void Stop::add_departure(const Link* link) { departures_.push_back(link); }

int Stop::quickest_departure() const {
    int best = 0;
    for (const Link* link : departures_) {
        if (best == 0 || link->minutes() < best) {
            best = link->minutes();
        }
    }
    return best;
}
