# With what=table, reads the records behind each argument, and leaves their steps as a table.
# Otherwise reads that table, and leaves its graph in DOT; with what=svg, each node is a link.

# 1. The table, inputs first. Shards are folded into their dataset, so that the way a run was split
# leaves no trace.

function visit(path,    k, from, maker, list) {
  if (visited[path]++) return
  if (!load(path)) {
    print path ": no record" >"/dev/stderr"
    exit 1
  }
  maker = maker_of(path)
  for (k = 1; k <= inputs[path]; k++) {
    from = input[path, k]
    visit(from)
    if (is_shard(from)) maker = maker_of(from)
    else if (!is_graph(from)) list = list (list ? " " : "") base(from)
  }
  if (is_shard(path) || is_graph(path)) return
  print base(path) "\t" base(maker) "\t" (path ~ /tsv$/ ? about[path, "output"] : "-") "\t" list
}

BEGIN {
  if (what == "table") {
    print "# format: corrugate 1\n# table: pipeline\noutput\tmaker\tsha256\tinputs"
    for (k = 1; k < ARGC; k++) visit(ARGV[k])
    exit
  }
}

# 2. The graph. Tables that differ only in size are one node.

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
    printf "\"%s\" [%s%s]\n", to, look, (what == "svg" ? ", URL=\"" $1 ".html\"" : "")
  }
  # Every table of results feeds the comparison too; those arrows would hide the rest.
  if (to == "comparison-results") next
  n = split($4, from, " ")
  for (k = 1; k <= n; k++) if (!seen[node(from[k]), to]++) printf "\"%s\" -> \"%s\"\n", node(from[k]), to
}

END { if (what != "table") print "}" }
