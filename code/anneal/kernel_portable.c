#include "vector/portable.h"

#include "anneal/kernel.h"
