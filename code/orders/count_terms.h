/* Sparse polynomials in a few heights, with coefficients modulo a prime. */
#ifndef CG_TERMS_H
#define CG_TERMS_H

#include "orders/count_modular.h"

enum { CG_POWER_BITS = 12 };

typedef struct {
  uint64_t powers; /* CG_POWER_BITS for each height, so that they add when terms multiply */
  uint64_t coefficient;
} cg_term;

/* A sum in which like terms are collected. Start from all zeros. */
typedef struct {
  cg_term *term;
  uint32_t *slot; /* a hash table of 1 + term */
  size_t count, slots, room;
  int shift;
} cg_sum;

/* Doubles the table. False if memory ran out. */
bool cg_sum_grow(cg_sum *sum);
void cg_sum_clear(cg_sum *sum);
void cg_sum_release(cg_sum *sum);

static inline uint32_t *cg_sum_slot(const cg_sum *sum, uint64_t powers) {
  for (uint64_t at = powers * 0x9e3779b97f4a7c15U >> sum->shift;; at = (at + 1) & (sum->slots - 1))
    if (!sum->slot[at] || sum->term[sum->slot[at] - 1].powers == powers) return &sum->slot[at];
}

static inline bool cg_sum_add(cg_sum *sum, cg_modulus m, cg_term term) {
  if (4 * sum->count >= sum->slots && !cg_sum_grow(sum)) return false;
  uint32_t *slot = cg_sum_slot(sum, term.powers);
  if (*slot) {
    sum->term[*slot - 1].coefficient =
        cg_plus(m, sum->term[*slot - 1].coefficient, term.coefficient);
  } else {
    sum->term[sum->count++] = term;
    *slot = (uint32_t)sum->count;
  }
  return true;
}

#endif
