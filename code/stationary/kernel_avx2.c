#include "vector/isa.h"

#ifdef __x86_64__
#include "vector/avx2.h"

#include "stationary/average.h"
#include "stationary/critical.h"
#endif
