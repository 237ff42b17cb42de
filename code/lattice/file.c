/* A unit cell from a file, however it was saved. */
#include <stdlib.h>

#include "graph/reader.h"
#include "lattice/cell.h"

corrugate_status corrugate_cell_read(FILE *file, corrugate_cell **cell, corrugate_error *error) {
  *cell = NULL;
  char *text;
  corrugate_status status = cg_text_read(file, &text, error);
  if (!status) status = corrugate_cell_parse(text, cell, error);
  free(text);
  return status;
}
