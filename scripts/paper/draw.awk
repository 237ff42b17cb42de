# PIPELINE: its graph in DOT. Tables that differ only in size are one node. With `linked` set,
# each leads to its page of the site.

function node(name) {
  name = family(name)
  sub(/\.tsv$/, "", name)
  return name
}

BEGIN {
  FS = "\t"
  FIGURE = "fillcolor=\"#fbe3b0\", style=\"filled,rounded\""
  COMPUTED = "fillcolor=\"#c9e4f6\", penwidth=1"
  print "digraph { rankdir=LR; nodesep=0.04; ranksep=0.42; margin=0"
  print "node [shape=box, fontname=\"CMU Serif\", fontsize=9, height=0.16, margin=\"0.05,0.01\", style=filled, penwidth=0.4]"
  print "edge [arrowsize=0.35, penwidth=0.4, color=\"#666666\"]"
}

/^#/ || $1 == "output" { next }

{
  to = node($1)
  if (!seen[to]++) {
    look = to ~ /pdf$/ ? FIGURE : $4 == "" ? COMPUTED : "fillcolor=white"
    printf "\"%s\" [%s%s]\n", to, look, (linked ? ", URL=\"" $1 ".html\"" : "")
  }
  # Every table of results feeds the comparison too; those arrows would hide the rest.
  if (to == "comparison-results") next
  n = split($4, from, " ")
  for (k = 1; k <= n; k++) if (!seen[node(from[k]), to]++) printf "\"%s\" -> \"%s\"\n", node(from[k]), to
}

END { print "}" }
