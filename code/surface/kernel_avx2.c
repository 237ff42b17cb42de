#include "vector/isa.h"

#ifdef __x86_64__
#include "vector/avx2.h"

#include "surface/kernel.h"
#include "surface/measure.h"
#include "surface/words.h"
#endif
