#include "vector/portable.h"

#include "filling/kernel.h"
