# PIPELINE: the origin of each figure and table, for paper/preamble.tex to set.

function origin(figure,    input, n, k, tables) {
  n = split(cell("inputs"), input, " ")
  for (k = 1; k <= n; k++) tables = tables (k == 1 ? " from " : k < n ? ", " : " and ") "\\file{data/" input[k] "}"
  printf "\\origin{%s}{\\file{figures/%s}%s}\n", figure, cell("maker"), tables
}

{ name = cell("output") }
sub(/\.pdf$/, "", name) { origin(name) }
sub(/\.tsv$/, "", name) {
  maker = cell("maker")
  sub(/^corrugate-|\.awk$/, "", maker)
  for (k = ++tables; k > 1 && sorted[k - 1] > name; k--) sorted[k] = sorted[k - 1]
  sorted[k] = name
  step[name] = sprintf("\\step{%s}{%s}{%s}", name, maker, substr(cell("sha256"), 1, 8))
}

END {
  print "\\newcommand\\steps{%"
  for (k = 1; k <= tables; k++) print step[sorted[k]]
  print "}"
}
