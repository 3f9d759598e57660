#include "geo/format.h"

namespace geo {

std::string format_distance(int metres) {
    if (metres < 1000) {
        return std::to_string(metres) + " m";
    }
    const int rounded = round_to_hundreds(metres);
    return std::to_string(rounded / 1000) + "." + std::to_string(rounded % 1000 / 100) + " km";
}

}  // namespace geo
