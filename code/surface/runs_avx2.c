#include "base/vector_isa.h"

#ifdef __x86_64__
#include "base/vector_avx2.h"

#include "surface/runs_average.h"
#include "surface/runs_critical.h"
#endif
