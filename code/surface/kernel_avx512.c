#include "base/vector_isa.h"

#ifdef __x86_64__
#include "base/vector_avx512.h"

#include "surface/kernel.h"
#include "surface/measure.h"
#include "surface/words.h"
#endif
