#ifndef CG_GROW_H
#define CG_GROW_H

#include <stdbool.h>
#include <stddef.h>

/* Makes room for one more item in the array whose pointer is at `items`. */
bool cg_grow(void *items, size_t count, size_t *capacity, size_t size);

#endif
