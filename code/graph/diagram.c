/* The two deep posets of the article's introduction: skew Young diagrams and the bead model. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "graph/graph.h"
#include "graph/sizes.h"

static corrugate_status too_large(corrugate_error *error) {
  return CG_FAIL(error, CORRUGATE_TOO_LARGE, "the graph is past the limit of %d vertices",
                 CORRUGATE_MAX_VERTICES);
}

static corrugate_status parse_shape(const char *text, size_t most, cg_geometry *shape,
                                    uint32_t *cells, corrugate_error *error) {
  shape->rows = (uint32_t)cg_sizes_parse(&text, ',', shape->outer, most);
  bool parsed = shape->rows > 0;
  if (parsed && *text == '/') {
    text++;
    parsed = cg_sizes_parse(&text, ',', shape->inner, most) > 0;
  }
  if (!parsed || *text)
    return CG_FAIL(error, CORRUGATE_INVALID, "expected row lengths, as in 6,4,4,3 or 6,4,4,3/3,2");
  uint64_t n = 0;
  for (size_t r = 0; r < most; r++) {
    if (shape->outer[r] > CORRUGATE_MAX_VERTICES) return too_large(error);
    if (r > 0 && (shape->outer[r] > shape->outer[r - 1] || shape->inner[r] > shape->inner[r - 1]))
      return CG_FAIL(error, CORRUGATE_INVALID, "row %zu is longer than the row before it", r + 1);
    if (shape->inner[r] > shape->outer[r])
      return CG_FAIL(error, CORRUGATE_INVALID, "row %zu loses more cells than it has", r + 1);
    n += shape->outer[r] - shape->inner[r];
  }
  if (n == 0) return CG_FAIL(error, CORRUGATE_INVALID, "the shape has no cells");
  if (n > CORRUGATE_MAX_VERTICES) return too_large(error);
  *cells = (uint32_t)n;
  return CORRUGATE_OK;
}

/* Entries grow along each row and down each column. */
static corrugate_status connect_cells(const cg_geometry *shape, uint32_t n, corrugate_graph **graph,
                                      corrugate_error *error) {
  corrugate_edge *edges = calloc(2 * (size_t)n, sizeof *edges);
  if (!edges) return CG_NO_MEMORY(error);
  size_t count = 0;
  uint32_t v = 0;
  for (uint32_t r = 0; r < shape->rows; r++)
    for (uint32_t c = shape->inner[r]; c < shape->outer[r]; c++, v++) {
      if (c > shape->inner[r]) edges[count++] = (corrugate_edge){v - 1, v};
      if (r > 0 && c >= shape->inner[r - 1])
        edges[count++] = (corrugate_edge){v - (shape->outer[r - 1] - shape->inner[r]), v};
    }
  const corrugate_status status = corrugate_graph_from_edges(n, edges, count, graph, error);
  free(edges);
  return status;
}

corrugate_status corrugate_graph_skew(const char *shape, corrugate_graph **graph,
                                      corrugate_error *error) {
  *graph = NULL;
  const size_t most = strlen(shape) / 2 + 1;
  cg_geometry diagram = {.outer = calloc(most, sizeof(uint32_t)),
                         .inner = calloc(most, sizeof(uint32_t))};
  uint32_t n = 0;
  corrugate_status status = diagram.outer && diagram.inner
                                ? parse_shape(shape, most, &diagram, &n, error)
                                : CG_NO_MEMORY(error);
  if (!status) status = connect_cells(&diagram, n, graph, error);
  if (status) {
    free(diagram.outer);
    free(diagram.inner);
    return status;
  }
  (*graph)->geometry = diagram;
  return CORRUGATE_OK;
}

/* Bead k of an odd thread lies between beads k and k + 1 of the even threads on either side. */
corrugate_status corrugate_graph_beads(const char *size, corrugate_graph **graph,
                                       corrugate_error *error) {
  *graph = NULL;
  uint32_t sizes[2];
  if (cg_sizes_parse(&size, 'x', sizes, 2) != 2 || *size || !sizes[0] || !sizes[1])
    return CG_FAIL(error, CORRUGATE_INVALID,
                   "expected threads x beads, both at least 1, as in 8x20");
  const uint32_t threads = sizes[0], beads = sizes[1];
  if ((uint64_t)threads * beads > CORRUGATE_MAX_VERTICES) return too_large(error);
  corrugate_edge *edges = calloc(2 * (size_t)threads * beads, sizeof *edges);
  if (!edges) return CG_NO_MEMORY(error);

  size_t count = 0;
  for (uint32_t k = 0; threads == 1 && k + 1 < beads; k++)
    edges[count++] = (corrugate_edge){k, k + 1};
  for (uint32_t t = 0; t + 1 < threads; t++) {
    const uint32_t even = (t + t % 2) * beads, odd = (t + 1 - t % 2) * beads;
    for (uint32_t k = 0; k < beads; k++) {
      edges[count++] = (corrugate_edge){even + k, odd + k};
      if (k + 1 < beads) edges[count++] = (corrugate_edge){odd + k, even + k + 1};
    }
  }
  const corrugate_status status =
      corrugate_graph_from_edges(threads * beads, edges, count, graph, error);
  free(edges);
  if (!status) (*graph)->geometry = (cg_geometry){.threads = threads, .beads = beads};
  return status;
}
