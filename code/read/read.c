#include "read/read.h"

corrugate_status cg_graph_read(FILE *file, const char *format, bool directed,
                               corrugate_graph **graph, corrugate_error *notice,
                               corrugate_error *error) {
  (void)file, (void)format, (void)directed, (void)notice;
  *graph = NULL;
  return CG_FAIL(error, CORRUGATE_INVALID, "reading graphs from files is not implemented");
}
