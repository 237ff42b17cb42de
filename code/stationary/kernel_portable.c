#include "vector/portable.h"

#include "stationary/average.h"
#include "stationary/critical.h"
