#include "vector/isa.h"

#ifdef __x86_64__
#include "vector/avx512.h"

#include "filling/kernel.h"
#endif
