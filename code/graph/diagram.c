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

static const char *skip_blanks(const char *at) { return at + strspn(at, " \t"); }

/* "5,4,4", "[5, 4, 4]", "(5 4^2)" or "[]". Returns the number of rows, which it stores unless
 * `length` is NULL, or -1 if the text is none of these. */
static int64_t parse_partition(const char **text, uint32_t *length) {
  static const char opens[] = "[({", closes[] = "])}";
  const char *at = skip_blanks(*text), *bracket = *at ? strchr(opens, *at) : NULL;
  int64_t rows = 0;
  if (bracket) at = skip_blanks(at + 1);
  for (uint32_t row[2]; rows <= CORRUGATE_MAX_VERTICES && *at >= '0' && *at <= '9';) {
    const size_t numbers = cg_sizes_parse(&at, '^', row, 2);
    if (numbers == 0) return -1;
    const uint32_t repeats = numbers == 2 ? row[1] : 1;
    for (uint32_t k = 0; length && k < repeats; k++) length[rows + k] = row[0];
    rows += repeats;
    at = skip_blanks(at);
    const char *next = skip_blanks(at + (*at == ','));
    if (*next >= '0' && *next <= '9') at = next;
  }
  if (rows > CORRUGATE_MAX_VERTICES) return rows;
  if (bracket ? *at != closes[bracket - opens] : rows == 0) return -1;
  *text = skip_blanks(bracket ? at + 1 : at);
  return rows;
}

/* The outer partition, and perhaps an inner one: after / or \, or as Sage's pair [[6, 4], [3]].
 * Returns the number of rows of the longer, or -1. */
static int64_t parse_partitions(const char *text, cg_geometry *shape) {
  text = skip_blanks(text);
  const bool pair = *text == '[' && *skip_blanks(text + 1) == '[';
  text += pair;
  const int64_t outer = parse_partition(&text, shape->outer);
  int64_t inner = 0;
  if (outer < 0 || outer > CORRUGATE_MAX_VERTICES) return outer;
  if (*text && strchr(pair ? "," : "/\\", *text)) {
    text++;
    inner = parse_partition(&text, shape->inner);
  }
  if (inner < 0 || inner > CORRUGATE_MAX_VERTICES) return inner;
  shape->rows = (uint32_t)outer;
  const bool ended = pair ? *text == ']' && !*skip_blanks(text + 1) : !*text;
  return !ended ? -1 : outer > inner ? outer : inner;
}

static corrugate_status check_shape(const cg_geometry *shape, size_t most, uint32_t *cells,
                                    corrugate_error *error) {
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
  cg_geometry diagram = {0};
  const int64_t rows = parse_partitions(shape, &diagram);
  if (rows < 0)
    return CG_FAIL(error, CORRUGATE_INVALID,
                   "expected row lengths, as in 6,4,4,3 or [6,4,4,3]/[3,2] or 5^3");
  if (rows > CORRUGATE_MAX_VERTICES) return too_large(error);
  diagram.outer = calloc((size_t)rows + 1, sizeof *diagram.outer);
  diagram.inner = calloc((size_t)rows + 1, sizeof *diagram.inner);
  uint32_t n = 0;
  corrugate_status status = diagram.outer && diagram.inner ? CORRUGATE_OK : CG_NO_MEMORY(error);
  if (!status) parse_partitions(shape, &diagram);
  if (!status) status = check_shape(&diagram, (size_t)rows, &n, error);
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
