/* Users' files: edge lists, adjacency matrices and Graphviz DOT. code/README.md gives the rules. */
#ifndef CG_READ_H
#define CG_READ_H

#include "graph/cell.h"

#define CG_READ_FORMATS "edges|header|tsort|matrix|dot"
enum { CG_MAX_FILE_BYTES = 1 << 30 };

/* As corrugate_graph_read. Unless `directed`, each edge is turned to point from its lower to its
 * higher vertex number. `notice` tells how a doubtful line was read; if it is NULL, a first line of
 * words that may be a header is refused. */
corrugate_status cg_graph_read(FILE *file, const char *format, bool directed,
                               corrugate_graph **graph, corrugate_error *notice,
                               corrugate_error *error);

corrugate_status corrugate_cell_read(FILE *file, corrugate_cell **cell, corrugate_error *error);

#endif
