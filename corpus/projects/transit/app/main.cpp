#include <iostream>

#include "geo/format.h"
#include "network/planner.h"

int main() {
    Planner planner;
    Stop* harbour = planner.add_stop("Harbour", 0, 0);
    Stop* market = planner.add_stop("Market", 850, 0);
    Stop* castle = planner.add_stop("Castle", 850, 2380);
    planner.connect(harbour, market);
    planner.connect(market, castle);

    std::cout << harbour->name() << " to " << castle->name() << ": "
              << geo::format_distance(harbour->place().distance_to(castle->place())) << ", "
              << format_minutes(planner.minutes_between(harbour, castle)) << "\n";
    return 0;
}
