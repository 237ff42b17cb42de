#include "base/names.h"

#include <stdlib.h>

#include "base/grow.h"
#include "base/random.h"

static uint32_t *find_slot(const cg_names *names, cg_span name) {
  uint64_t hash = 0;
  for (size_t k = 0; k < name.length; k++) hash = cg_hash(hash, (unsigned char)name.at[k]);
  for (;; hash++) {
    uint32_t *slot = &names->slot[hash & (names->slots - 1)];
    if (!*slot) return slot;
    const char *known = cg_name(names, *slot - 1);
    if (!strncmp(known, name.at, name.length) && !known[name.length]) return slot;
  }
}

uint32_t cg_names_find(const cg_names *names, cg_span name) {
  return names->count ? *find_slot(names, name) - 1 : CG_UNKNOWN;
}

static bool make_room(cg_names *names, size_t length) {
  if (!cg_grow(&names->start, names->count, &names->capacity, sizeof *names->start)) return false;
  while (names->used + length >= names->room)
    if (!cg_grow(&names->text, names->room, &names->room, 1)) return false;
  if (names->count < names->slots / 2) return true;

  const size_t slots = names->slots ? 2 * names->slots : 64;
  uint32_t *slot = calloc(slots, sizeof *slot);
  if (!slot) return false;
  free(names->slot);
  names->slot = slot;
  names->slots = slots;
  for (uint32_t k = 0; k < names->count; k++)
    *find_slot(names, cg_span_of(cg_name(names, k))) = k + 1;
  return true;
}

uint32_t cg_names_add(cg_names *names, cg_span name) {
  if (!make_room(names, name.length)) return CG_UNKNOWN;
  uint32_t *slot = find_slot(names, name);
  if (*slot) return *slot - 1;
  memcpy(names->text + names->used, name.at, name.length);
  names->text[names->used + name.length] = '\0';
  names->start[names->count++] = names->used;
  names->used += name.length + 1;
  *slot = names->count;
  return *slot - 1;
}

void cg_names_release(cg_names *names) {
  free(names->slot);
  free(names->start);
  free(names->text);
  *names = (cg_names){0};
}
