# A step that runs on a graph depends on that graph, and not on the code that builds or reads it.
# corrugate-graph writes what identifies the graph into a small table, which is the step's input.

function takes_graph(program) { return has(inert_of[program], "code/cli/graph.c") }

function graph_options(arguments,    word, n, k, options) {
  n = split(arguments, word, " ")
  for (k = 1; k <= n; k++)
    if (word[k] ~ /^--(lattice|cell|skew|beads|format)$/) options = join(options, word[k] " " word[k + 1])
    else if (word[k] ~ /^--(periodic|reverse)$|^--(lattice|skew|beads|format)=/) options = join(options, word[k])
  return options
}

# A short number that tells apart the descriptions that are too long for a file's name.
function checksum(text,    k, sum) {
  for (k = 1; k <= length(text); k++) sum = (97 * sum + index(ALPHABET, substr(text, k, 1))) % 999999937
  return sprintf("%d", sum)
}

# Returns the path of the graph's table. `file` is empty unless the graph is read from one.
function plan_graph(p, program, arguments, file,    options, files, label, path) {
  files = join(option(arguments, "--cell"), file)
  options = join(graph_options(arguments), file)
  if (options == "") refuse(title(p), program " needs --lattice, --skew, --beads, or a file after from:")
  if (program == "orientations" && file != "") options = "--undirected " options
  label = options
  sub(/--cell [^ ]*\//, "", label)
  gsub(/--/, "", label)
  gsub(/[^A-Za-z0-9.,]/, "-", label)
  if (length(label) > 60 || files != "") label = substr(label, 1, 50) "-" checksum(options)
  path = ENVIRON["DATA"] "/graphs/" label ".tsv"
  if (!(path in step_of)) add_program_step(path, "graph", "graph", options, among(p, files, 1), among(p, files, 0))
  return path
}

BEGIN { for (k = 32; k < 127; k++) ALPHABET = ALPHABET sprintf("%c", k) }
