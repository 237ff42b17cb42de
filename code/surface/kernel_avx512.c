#include "vector/isa.h"

#ifdef __x86_64__
#include "vector/avx512.h"

#include "surface/kernel.h"
#include "surface/measure.h"
#include "surface/words.h"
#endif
