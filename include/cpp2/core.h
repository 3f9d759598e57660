// What every lowered file gets. Nothing here may include a large standard header.
#ifndef CPP2KIT_CORE_H
#define CPP2KIT_CORE_H

#include "basics.h"
#include "calls.h"
#include "checks.h"
#include "comparisons.h"
#include "contracts.h"
#include "unchecked.h"

#endif
