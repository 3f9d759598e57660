#include <cstdio>

#include "geo/format.h"
#include "network/planner.h"

static int failures = 0;

#define CHECK(condition)                                \
    do {                                                \
        if (!(condition)) {                             \
            std::printf("failed: %s\n", #condition);    \
            ++failures;                                 \
        }                                               \
    } while (0)

int main() {
    CHECK(geo::Point(3, 4).distance_to(geo::Point(0, 0)) == 7);
    CHECK(geo::format_distance(850) == "850 m");
    CHECK(geo::format_distance(1249) == "1.2 km");

    Planner planner;
    Stop* a = planner.add_stop("A", 0, 0);
    Stop* b = planner.add_stop("B", 800, 0);
    Stop* island = planner.add_stop("Island", 0, 9000);
    planner.connect(a, b);
    CHECK(a->quickest_departure() == 3);
    CHECK(planner.minutes_between(b, a) == 3);
    CHECK(planner.minutes_between(a, island) == -1);
    CHECK(planner.searches() == 2);
    return failures;
}
