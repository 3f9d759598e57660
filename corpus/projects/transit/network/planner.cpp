#include "planner.h"

Stop* Planner::add_stop(const std::string& name, int east, int north) {
    stops_.emplace_back(name, geo::Point(east, north));
    return &stops_.back();
}

void Planner::connect(Stop* a, Stop* b) {
    links_.emplace_back(a, b);
    a->add_departure(&links_.back());
    links_.emplace_back(b, a);
    b->add_departure(&links_.back());
}

int Planner::minutes_between(const Stop* from, const Stop* to) const {
    ++searches_;
    std::map<const Stop*, int> best;
    std::deque<const Stop*> waiting;
    best[from] = 0;
    waiting.push_back(from);
    while (!waiting.empty()) {
        const Stop* stop = waiting.front();
        waiting.pop_front();
        for (const Link* link : stop->departures()) {
            const int minutes = best[stop] + link->minutes();
            // A stop is looked at again whenever a quicker way to it turns up.
            if (best.count(link->destination()) == 0 || minutes < best[link->destination()]) {
                best[link->destination()] = minutes;
                waiting.push_back(link->destination());
            }
        }
    }
    if (best.count(to) == 0) {
        return -1;
    }
    return best[to];
}
