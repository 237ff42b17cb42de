# PIPELINE: the origin of each figure, for paper/preamble.tex to set.

function origin(figure,    input, n, k, tables) {
  n = split(cell("inputs"), input, " ")
  for (k = 1; k <= n; k++) tables = tables (k == 1 ? " from " : k < n ? ", " : " and ") "\\file{data/" input[k] "}"
  printf "\\origin{%s}{\\file{figures/%s}%s}\n", figure, cell("maker"), tables
}

{ name = cell("output") }
sub(/\.pdf$/, "", name) { origin(name) }
