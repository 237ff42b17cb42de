#include "base/vector_portable.h"

#include "orders/anneal_kernel.h"
