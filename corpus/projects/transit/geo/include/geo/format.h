#ifndef GEO_FORMAT_H
#define GEO_FORMAT_H

#include <string>

namespace geo {

/// "850 m" or "1.2 km".
std::string format_distance(int metres);

inline int round_to_hundreds(int metres) { return (metres + 50) / 100 * 100; }

}  // namespace geo

#endif  // GEO_FORMAT_H
