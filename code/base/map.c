#include "base/map.h"

#include <stdlib.h>

enum { FEWEST_SLOTS = 64 };

bool cg_map_double(cg_map *map) {
  const size_t slots = map->slots ? 2 * map->slots : FEWEST_SLOTS;
  if (slots > map->room) {
    char *records = slots > UINT32_MAX ? NULL : realloc(map->records, slots / 2 * map->bytes);
    if (!records) return false;
    map->records = records;
    uint32_t *slot = realloc(map->slot, slots * sizeof *slot);
    if (!slot) return false;
    map->slot = slot;
    map->room = slots;
  }
  map->slots = slots;
  memset(map->slot, 0, slots * sizeof *map->slot);
  for (size_t k = 0; k < map->count; k++) *cg_map_slot(map, cg_map_at(map, k)) = (uint32_t)k + 1;
  return true;
}

/* The next use is likely to be of the same size, unless this one was small for its table. */
void cg_map_clear(cg_map *map) {
  if (map->slots > 16 * map->count + FEWEST_SLOTS) map->slots /= 2;
  if (map->slots) memset(map->slot, 0, map->slots * sizeof *map->slot);
  map->count = 0;
}

void cg_map_release(cg_map *map) {
  free(map->records);
  free(map->slot);
  *map = cg_map_of(map->words, map->bytes);
}
