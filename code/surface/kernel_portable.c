#include "vector/portable.h"

#include "surface/kernel.h"
#include "surface/measure.h"
#include "surface/words.h"
