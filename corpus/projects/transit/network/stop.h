#ifndef NETWORK_STOP_H
#define NETWORK_STOP_H

#include <string>
#include <vector>

#include "geo/point.hpp"

class Link;

// A stop knows its links and a link its stops, so each source file includes both headers.
class Stop {
public:
    Stop(const std::string& name, const geo::Point& place);

    const std::string& name() const { return name_; }
    const geo::Point& place() const { return place_; }
    const std::vector<const Link*>& departures() const { return departures_; }

    void add_departure(const Link* link);
    int quickest_departure() const;  // In minutes; 0 if there is none.

private:
    std::string name_;
    geo::Point place_;
    std::vector<const Link*> departures_;
};

#endif  // NETWORK_STOP_H
