# The steps behind each argument, read from their records, inputs first. Shards are folded into
# their table, so that the way a run was split leaves no trace.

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
  print "# format: corrugate 1\n# table: pipeline\noutput\tmaker\tsha256\tinputs"
  for (k = 1; k < ARGC; k++) visit(ARGV[k])
}
