/* The one hash table. It holds records of one size, each of which begins with its key, a few 64-bit
 * words. Records keep the order in which they came, and adding one may move them all. */
#ifndef CG_MAP_H
#define CG_MAP_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef struct {
  size_t words, bytes; /* of a key, and of a record */
  size_t count;
  char *records;
  uint32_t *slot;     /* 1 + the number of a record, or 0; at most half are in use */
  size_t slots, room; /* powers of two: the slots in use, and those allocated */
} cg_map;

/* An empty map. The size of a record must be a multiple of 8. */
static inline cg_map cg_map_of(size_t key_words, size_t record_bytes) {
  return (cg_map){.words = key_words, .bytes = record_bytes};
}

/* Either leaves it empty and fit for use. The first keeps its memory. */
void cg_map_clear(cg_map *map);
void cg_map_release(cg_map *map);

static inline void *cg_map_at(const cg_map *map, size_t number) {
  return map->records + number * map->bytes;
}

static inline size_t cg_map_number(const cg_map *map, const void *record) {
  return (size_t)((const char *)record - map->records) / map->bytes;
}

/* The memory that it touches once it has one more record. */
static inline size_t cg_map_memory(const cg_map *map) {
  const size_t slots = 2 * map->count < map->slots ? map->slots : 2 * map->slots;
  return (map->count + 1) * map->bytes + slots * sizeof *map->slot;
}

/* For the two functions after them: the key's slot, by linear probing; and twice the slots. */
static inline uint32_t *cg_map_slot(const cg_map *map, const void *key) {
  const uint64_t golden = 0x9e3779b97f4a7c15U;
  uint64_t hash = 0, word;
  for (size_t k = 0; k < map->words; k++) {
    memcpy(&word, (const char *)key + 8 * k, 8);
    hash = (hash ^ hash >> 29 ^ word) * golden;
  }
  /* The top bits of a product with 2^64 / phi spread evenly spaced keys with few collisions. */
  for (size_t at = (hash >> 32) * map->slots >> 32;; at++) {
    uint32_t *slot = &map->slot[at & (map->slots - 1)];
    if (!*slot) return slot;
    const void *known = cg_map_at(map, *slot - 1);
    if (!memcmp(known, key, 8) && (map->words == 1 || !memcmp(known, key, 8 * map->words)))
      return slot;
  }
}
bool cg_map_double(cg_map *map);

/* The key's record, or NULL. */
static inline void *cg_map_find(const cg_map *map, const void *key) {
  const uint32_t found = map->count ? *cg_map_slot(map, key) : 0;
  return found ? cg_map_at(map, found - 1) : NULL;
}

/* The same, but a new key gets a record, whose rest is for the caller to fill in. NULL then means
 * that memory ran out. */
__attribute__((always_inline)) static inline void *cg_map_add(cg_map *map, const void *key,
                                                              bool *is_new) {
  if (2 * map->count >= map->slots && !cg_map_double(map)) return NULL;
  uint32_t *slot = cg_map_slot(map, key);
  *is_new = !*slot;
  if (*slot) return cg_map_at(map, *slot - 1);
  char *record = cg_map_at(map, map->count);
  *slot = (uint32_t)++map->count;
  for (size_t k = 0; k < map->words; k++) memcpy(record + 8 * k, (const char *)key + 8 * k, 8);
  return record;
}

#endif
