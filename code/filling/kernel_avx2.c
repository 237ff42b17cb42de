#include "vector/isa.h"

#ifdef __x86_64__
#include "vector/avx2.h"

#include "filling/kernel.h"
#endif
