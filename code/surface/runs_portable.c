#include "base/vector_portable.h"

#include "surface/runs_average.h"
#include "surface/runs_critical.h"
