/* The lists of whole numbers in "16x16" and "6,4,4,3/3,2". */
#ifndef CG_SIZES_H
#define CG_SIZES_H

#include <stddef.h>
#include <stdint.h>

/* Reads up to `most` numbers joined by `separator` and moves *text past them. Returns how many, or
 * 0 if one is missing. A number too large for 32 bits reads as UINT32_MAX. */
size_t cg_sizes_parse(const char **text, char separator, uint32_t *sizes, size_t most);

#endif
