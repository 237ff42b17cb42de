/* Users' files: edge lists, adjacency matrices and Graphviz DOT. */
#ifndef CG_READ_H
#define CG_READ_H

#include "graph/graph.h"

#define CG_READ_FORMATS "edges|matrix|dot"

/* As corrugate_graph_read. Unless `directed`, each edge is turned to point from its lower to its
 * higher vertex number. `notice`, which may be NULL, tells of lines skipped as a title or header.
 */
corrugate_status cg_graph_read(FILE *file, const char *format, bool directed,
                               corrugate_graph **graph, corrugate_error *notice,
                               corrugate_error *error);

#endif
