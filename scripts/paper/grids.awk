# GRIDS: the rows of the paper's table of exact counts.

BEGIN { print "\\newcommand\\grids{%" }
{ printf "%d & %s & %s\\\\\n", cell("side"), cell("count"), (cell("gamma") == "nan" ? "" : cell("gamma")) }
END { print "}" }
