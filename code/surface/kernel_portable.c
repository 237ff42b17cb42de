#include "base/vector_portable.h"

#include "surface/kernel.h"
#include "surface/measure.h"
#include "surface/words.h"
