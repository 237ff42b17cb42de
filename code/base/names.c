#include "base/names.h"

#include <stdlib.h>

#include "base/grow.h"
#include "base/random.h"

/* The key is the name's hash, or the next free number if another name has that. */
typedef struct {
  uint64_t key, start;
} entry;

const char *cg_name(const cg_names *names, uint32_t number) {
  return names->text + ((const entry *)cg_map_at(&names->map, number))->start;
}

static uint32_t look_up(const cg_names *names, cg_span name, uint64_t *key) {
  *key = 0;
  for (size_t k = 0; k < name.length; k++) *key = cg_hash(*key, (unsigned char)name.at[k]);
  for (const entry *e; (e = cg_map_find(&names->map, key)); ++*key) {
    const char *known = names->text + e->start;
    if (!strncmp(known, name.at, name.length) && !known[name.length])
      return (uint32_t)cg_map_number(&names->map, e);
  }
  return CG_UNKNOWN;
}

uint32_t cg_names_find(const cg_names *names, cg_span name) {
  uint64_t key;
  return look_up(names, name, &key);
}

uint32_t cg_names_add(cg_names *names, cg_span name) {
  if (!names->map.words) names->map = cg_map_of(1, sizeof(entry));
  uint64_t key;
  const uint32_t number = look_up(names, name, &key);
  if (number != CG_UNKNOWN) return number;

  while (names->used + name.length >= names->room)
    if (!cg_grow(&names->text, names->room, &names->room, 1)) return CG_UNKNOWN;
  bool is_new;
  entry *e = cg_map_add(&names->map, &key, &is_new);
  if (!e) return CG_UNKNOWN;
  e->start = names->used;
  memcpy(names->text + e->start, name.at, name.length);
  names->text[e->start + name.length] = '\0';
  names->used += name.length + 1;
  return names->count++;
}

void cg_names_release(cg_names *names) {
  cg_map_release(&names->map);
  free(names->text);
  *names = (cg_names){0};
}
