// The whole Cpp2 runtime, with the standard headers that Cpp2 code may use without including them.
// Lowered code includes only the parts it needs whenever cpp2c can tell which those are.
#ifndef CPP2KIT_CPP2UTIL_H
#define CPP2KIT_CPP2UTIL_H

#include "cpp2/std_implied.h"
#if defined(CPP2_IMPORT_STD) || defined(CPP2_INCLUDE_STD)
#include "cpp2/std_all.h"
#endif

#include "cpp2/allocation.h"
#include "cpp2/args.h"
#include "cpp2/as.h"
#include "cpp2/compat.h"
#include "cpp2/core.h"
#include "cpp2/generated.h"
#include "cpp2/initialization.h"
#include "cpp2/interop.h"
#include "cpp2/is.h"
#include "cpp2/range.h"
#include "cpp2/scope_exit.h"
#include "cpp2/to_string.h"

#endif
