#ifndef NETWORK_FORMAT_H
#define NETWORK_FORMAT_H

#include <string>

// There is another format.h in geo/.
inline std::string format_minutes(int minutes) { return std::to_string(minutes) + " min"; }

#endif  // NETWORK_FORMAT_H
