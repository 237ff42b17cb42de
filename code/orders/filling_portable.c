#include "base/vector_portable.h"

#include "orders/filling_kernel.h"
