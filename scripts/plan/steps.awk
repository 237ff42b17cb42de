# From products to steps. A step has an output, a command, the inputs that other steps make, and
# sources. Its inert sources are linked into its program, but cannot change its output.

BEGIN { PLOTTING = "scripts/paper/plot scripts/paper/values.awk scripts/paper/undate" }

function add_step(output, its_kind, its_command, its_inputs, its_sources, its_inert) {
  if (output in step_of) refuse(output, "two statements make this file")
  step_of[output] = ++steps
  output_of[steps] = output
  kind_of[steps] = its_kind
  command_of[steps] = its_command
  inputs_of[steps] = its_inputs
  step_sources[steps] = its_sources
  step_inert[steps] = its_inert
}

function add_program_step(output, its_kind, program, arguments, inputs, sources) {
  add_step(output, its_kind, join(ENVIRON["BIN"] "/corrugate-" program, arguments), inputs,
           join(sources_of[program], sources), inert_of[program])
}

function path_of(p) {
  if (kind[p] == "file") return name[p]
  return kind[p] == "figure" ? ENVIRON["FIGS"] "/" name[p] ".pdf" : ENVIRON["DATA"] "/" name[p] ".tsv"
}

function title(p) { return kind[p] " " name[p] }

# *-results, *.tsv and *.pdf stand for the tables and figures of earlier statements that end so,
# and *.record for the records of them all.
function earlier(p, ending,    q, paths, path) {
  for (q = 1; q < p; q++) {
    if (kind[q] == "file") continue
    path = path_of(q)
    if (ending == ".record") paths = join(paths, path ending)
    else if (path ~ ending "([.]tsv)?$") paths = join(paths, path)
  }
  return paths
}

# A word with a slash is a file. Any other names a table, or all the tables of one statement.
function resolve(p, words,    word, n, k, paths) {
  n = split(words, word, " ")
  for (k = 1; k <= n; k++)
    if (word[k] ~ /^[*]/) paths = join(paths, earlier(p, substr(word[k], 2)))
    else if (word[k] ~ /\//) paths = join(paths, word[k])
    else if (word[k] in tables_named) paths = join(paths, tables_named[word[k]])
    else refuse(title(p), "no statement makes the table " word[k])
  return paths
}

function is_generated(path) { return (path in generated) || path ~ /[.]record$/ }

# Those of the paths that steps make (generated = 1), or those that are sources (0).
function among(p, paths, made,    path, n, k, chosen, line) {
  n = split(paths, path, " ")
  for (k = 1; k <= n; k++) {
    if (is_generated(path[k]) != made) continue
    if (!made && (getline line <path[k]) < 0) refuse(title(p), path[k] " does not exist")
    if (!made) close(path[k])
    chosen = join(chosen, path[k])
  }
  return chosen
}

function plan_script(p, command, files) {
  add_step(path_of(p), kind[p], command, among(p, files, 1), among(p, files, 0), "")
}

function plan_figure(p, from, uses,    script, format) {
  script = "figures/" (clause[p, "script"] != "" ? clause[p, "script"] : name[p]) ".gp"
  format = substr(path_of(p), length(path_of(p)) - 3)
  plan_script(p, join("scripts/paper/plot " format " " script, from),
              from " " uses " " script " figures/style.gp " PLOTTING)
}

function plan_program(p, program, arguments, from, uses,    files, inputs) {
  files = from " " uses
  if (takes_graph(program)) files = uses
  inputs = among(p, files, 1)
  if (takes_graph(program)) inputs = join(plan_graph(p, program, arguments, from), inputs)
  if (kind[p] == "dataset") plan_dataset(p, program, join(arguments, from), inputs, among(p, files, 0))
  else add_program_step(path_of(p), kind[p], program, join(arguments, from), inputs, among(p, files, 0))
}

# `run:` begins with a program of code/programs, an awk script for tables, or any script's path.
function plan_product(p,    from, uses, word, n, k, arguments, maker) {
  from = resolve(p, clause[p, "from"])
  uses = resolve(p, clause[p, "uses"])
  if (kind[p] == "figure" || clause[p, "script"] != "") return plan_figure(p, from, uses)

  n = split(clause[p, "run"], word, " ")
  if (n == 0) refuse(title(p), "it needs run: and a command")
  maker = word[1]
  for (k = 2; k <= n; k++) arguments = join(arguments, word[k])
  if (maker in sources_of) return plan_program(p, maker, arguments, from, uses)
  if (kind[p] == "dataset" || maker !~ /\/|[.]awk$/) refuse(title(p), "there is no code/programs/" maker ".c")
  if (maker !~ /[.]awk$/) return plan_script(p, join(join(maker, arguments), from), from " " uses " " maker)

  if (maker !~ /\//) maker = "scripts/tables/" maker
  plan_script(p, join(join("awk -f scripts/tables/read.awk -f " maker, arguments), from),
              from " " uses " " maker " scripts/tables/read.awk")
}

END {
  read_finished_shards(plan "/shards")
  for (p = 1; p <= products; p++) {
    generated[path_of(p)]
    if (kind[p] == "figure" || kind[p] == "file") continue
    tables_named[name[p]] = path_of(p)
    if (group[p] != name[p]) tables_named[group[p]] = join(tables_named[group[p]], path_of(p))
  }
  for (p = 1; p <= products; p++) plan_product(p)
}
