/* Vertices are numbered in the order in which their labels first appear. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/random.h"
#include "read/reader.h"

static uint32_t *find_slot(const cg_draft *draft, const char *label) {
  uint64_t hash = 0;
  for (const char *c = label; *c; c++) hash = cg_hash(hash, (unsigned char)*c);
  for (;; hash++) {
    uint32_t *slot = &draft->slot[hash & (draft->slots - 1)];
    if (!*slot || !strcmp(draft->label[*slot - 1], label)) return slot;
  }
}

static bool make_room(cg_draft *draft) {
  if (!cg_grow(&draft->label, draft->vertices, &draft->label_capacity, sizeof *draft->label))
    return false;
  if (draft->vertices < draft->slots / 2) return true;
  free(draft->slot);
  draft->slots = draft->slots ? 2 * draft->slots : 64;
  draft->slot = calloc(draft->slots, sizeof *draft->slot);
  if (!draft->slot) return false;
  for (uint32_t v = 0; v < draft->vertices; v++) *find_slot(draft, draft->label[v]) = v + 1;
  return true;
}

corrugate_status cg_draft_vertex(cg_draft *draft, const char *label, uint32_t *vertex) {
  if (!make_room(draft)) return CG_NO_MEMORY(draft->error);
  uint32_t *slot = find_slot(draft, label);
  if (!*slot) {
    if (draft->vertices == CORRUGATE_MAX_VERTICES)
      return CG_FAIL(draft->error, CORRUGATE_TOO_LARGE,
                     "the graph is past the limit of %d vertices", CORRUGATE_MAX_VERTICES);
    draft->label[draft->vertices++] = label;
    *slot = draft->vertices;
  }
  *vertex = *slot - 1;
  return CORRUGATE_OK;
}

corrugate_status cg_draft_edge(cg_draft *draft, uint32_t below, uint32_t above) {
  if (draft->edges == CORRUGATE_MAX_EDGES)
    return CG_FAIL(draft->error, CORRUGATE_TOO_LARGE, "the graph is past the limit of %d edges",
                   CORRUGATE_MAX_EDGES);
  if (!cg_grow(&draft->edge, draft->edges, &draft->edge_capacity, sizeof *draft->edge))
    return CG_NO_MEMORY(draft->error);
  draft->edge[draft->edges++] = draft->directed || below < above ? (corrugate_edge){below, above}
                                                                 : (corrugate_edge){above, below};
  return CORRUGATE_OK;
}

/* As for tsort, a label paired with itself only declares a vertex. So does one paired with nothing.
 */
corrugate_status cg_draft_pair(cg_draft *draft, const char *below, const char *above) {
  uint32_t v, w;
  corrugate_status status = cg_draft_vertex(draft, *below ? below : above, &v);
  if (!status) status = cg_draft_vertex(draft, *above ? above : below, &w);
  return status || v == w ? status : cg_draft_edge(draft, v, w);
}

void cg_draft_notice(cg_draft *draft, const char *format, ...) {
  if (!draft->notice) return;
  char *message = draft->notice->message;
  size_t used = strlen(message);
  if (used + 3 > sizeof draft->notice->message) return;
  if (used) used += (size_t)snprintf(message + used, 3, "; ");
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message + used, sizeof draft->notice->message - used, format, arguments);
  va_end(arguments);
}

/* The pointers and their text in one allocation; a matrix's unnamed vertices have none. */
static char **pack_labels(const cg_draft *draft) {
  size_t bytes = draft->vertices * sizeof(char *);
  for (uint32_t v = 0; v < draft->vertices; v++) bytes += strlen(draft->label[v]) + 1;
  char **labels = malloc(bytes + 1);
  if (!labels) return NULL;
  char *text = (char *)(labels + draft->vertices);
  for (uint32_t v = 0; v < draft->vertices; v++) {
    labels[v] = text;
    text = stpcpy(text, draft->label[v]) + 1;
  }
  return labels;
}

corrugate_status cg_draft_finish(const cg_draft *draft, corrugate_graph **graph) {
  char **labels = draft->label ? pack_labels(draft) : NULL;
  if (draft->label && !labels) return CG_NO_MEMORY(draft->error);
  return cg_graph_build(draft->vertices, draft->edge, draft->edges, labels, graph, draft->error);
}

void cg_draft_release(cg_draft *draft) {
  free(draft->slot);
  free(draft->label);
  free(draft->edge);
}
