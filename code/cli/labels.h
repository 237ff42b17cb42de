#ifndef CLI_LABELS_H
#define CLI_LABELS_H

#include "graph/graph.h"

/* The name of each vertex as it stands in a table: its label, or v and its coordinates or number.
 * The names are distinct, fit in one cell, and are no formula to a spreadsheet. */
char **cli_vertex_names(const corrugate_graph *graph);

/* Any other text as such a cell. */
void cli_print_text(const char *text);

#endif
