/* There are |P(-1)| acyclic orientations, where P(q) counts the proper colourings in q colours
 * (Stanley, Discrete Math. 5, 171). A state says which seats of the frontier share a colour. A new
 * vertex takes one of those k colours that no neighbour has, or one of the q - k others. */
#include <stdlib.h>

#include "base/random.h"
#include "orders/orientations.h"

/* Four bits to a seat: 0 if it is empty, else its colour, numbered by first appearance. */
enum { MOST_SEATS = 15, BITS = 4, MASK = 15 };

typedef struct {
  size_t count, room;
  uint32_t *slot; /* a hash table of 1 + a place in `state`, with 2 room slots */
  struct {
    uint64_t colours;
    size_t slot;
    mpz_t ways;
  } * state;
} states;

static uint64_t colour_at(uint64_t colours, uint32_t seat) { return colours >> BITS * seat & MASK; }

static uint64_t without(uint64_t colours, uint64_t leaving) {
  uint64_t renamed[MASK + 1] = {0}, used = 0, result = 0;
  for (uint32_t seat = 0; colours >> BITS * seat; seat++) {
    const uint64_t colour = colour_at(colours, seat);
    if (!colour || leaving >> seat & 1) continue;
    if (!renamed[colour]) renamed[colour] = ++used;
    result |= renamed[colour] << BITS * seat;
  }
  return result;
}

/* NULL if there is no room for a new state. */
static mpz_ptr ways_of(states *s, uint64_t colours) {
  size_t at = cg_hash(0, colours) % (2 * s->room);
  while (s->slot[at] && s->state[s->slot[at] - 1].colours != colours) at = (at + 1) % (2 * s->room);
  if (!s->slot[at]) {
    if (s->count == s->room) return NULL;
    s->state[s->count].colours = colours;
    s->state[s->count].slot = at;
    mpz_init(s->state[s->count].ways);
    s->slot[at] = (uint32_t)++s->count;
  }
  return s->state[s->slot[at] - 1].ways;
}

static void forget(states *s) {
  for (; s->count; s->count--) {
    s->slot[s->state[s->count - 1].slot] = 0;
    mpz_clear(s->state[s->count - 1].ways);
  }
}

static bool add_vertex(const states *from, cg_arrival arrival, states *to) {
  for (size_t k = 0; k < from->count; k++) {
    const uint64_t colours = from->state[k].colours;
    uint64_t used = 0, barred = 0;
    for (uint32_t seat = 0; colours >> BITS * seat; seat++) {
      if (colour_at(colours, seat) > used) used++;
      barred |= (arrival.neighbours >> seat & 1) << colour_at(colours, seat);
    }
    for (uint64_t colour = 1; colour <= used + 1; colour++) {
      if (barred >> colour & 1) continue;
      mpz_ptr ways = ways_of(to, without(colours | colour << BITS * arrival.seat, arrival.leaving));
      if (!ways) return false;
      if (colour <= used) mpz_add(ways, ways, from->state[k].ways);
      if (colour > used) mpz_submul_ui(ways, from->state[k].ways, used + 1); /* q - k at q = -1 */
    }
  }
  return true;
}

corrugate_status cg_orientations_by_colourings(const cg_frontier *frontier, size_t most_states,
                                               cg_progress *progress, mpz_t count,
                                               corrugate_error *error) {
  states s[2];
  corrugate_status status = frontier->width > MOST_SEATS ? CORRUGATE_TOO_LARGE : CORRUGATE_OK;
  for (int k = 0; k < 2; k++) {
    s[k] = (states){.room = most_states,
                    .slot = calloc(2 * most_states, sizeof *s->slot),
                    .state = calloc(most_states, sizeof *s->state)};
    if (!s[k].slot || !s[k].state) status = CG_NO_MEMORY(error);
  }
  if (!status) mpz_set_ui(ways_of(s, 0), 1);
  for (uint32_t k = 0; !status && k < frontier->n; k++) {
    cg_report(progress, "counting colourings", (double)k / frontier->n);
    if (!add_vertex(s + k % 2, frontier->arrival[k], s + (k + 1) % 2)) status = CORRUGATE_TOO_LARGE;
    forget(s + k % 2);
  }
  if (!status) mpz_abs(count, s[frontier->n % 2].state[0].ways); /* of the empty frontier */
  for (int k = 0; k < 2; k++) {
    forget(s + k);
    free(s[k].slot);
    free(s[k].state);
  }
  if (status != CORRUGATE_TOO_LARGE) return status;
  return CG_FAIL(error, status, "a frontier of %u vertices is too wide for an exact count",
                 frontier->width);
}
