#include "vector/portable.h"

#include "surface/kernel.h"
