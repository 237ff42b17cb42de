# Reads the statements of the Makefile, which scripts/README.md explains, and the names of make's
# variables in the file `defined`.
# Leaves a row for each product, so a statement that stands for several gives several:
#   kind, name, the statement's own name, and the clauses run, from, uses, script, samples, cost;
# and the first two words of the statement.

function put_product(name, run, samples) {
  print said["kind"], name, said["name"], run, said["from"], said["uses"], said["script"],
    (samples != "" ? samples : said["samples"]), said["cost"], title
}

function with_option(command, wanted, value) {
  return replace(command " ", " " wanted " " option(command, wanted) " ", " " wanted " " value " ")
}

# table square-{slope,sizes}  run: ... --table {}
function expand_braces(whole,    choices, choice, n, k) {
  choices = substr(whole, index(whole, "{"), index(whole, "}") - index(whole, "{") + 1)
  n = split(substr(choices, 2, length(choices) - 2), choice, ",")
  for (k = 1; k <= n; k++) put_product(replace(whole, choices, choice[k]), replace(said["run"], "{}", choice[k]))
}

function first_values(list, count,    value, n, k, kept) {
  n = split(list, value, ",")
  for (k = 1; k <= n && k <= count; k++) kept = kept (k > 1 ? "," : "") value[k]
  return kept
}

# dataset sweep-LxL  run: sweep --lattice LxL ...  sizes: L, L:samples or L:samples:values of eps
function expand_sizes(whole,    size, part, n, k, run, lattice, name) {
  n = split(said["sizes"], size, " ")
  for (k = 1; k <= n; k++) {
    split(size[k], part, ":")
    if (size[k] !~ /^[1-9][0-9]*(:[1-9][0-9]*)?(:[1-9][0-9]*)?$/)
      refuse(title, "sizes: takes sides with spaces between them, as in 4 6:500, and has " size[k])
    if (part[2] && said["kind"] != "dataset") refuse(title, "only a dataset takes samples from its sizes")
    lattice = option(said["run"], "--lattice")
    name = substr(lattice, 1, index(lattice, ":"))
    run = with_option(said["run"], "--lattice", name replace(substr(lattice, length(name) + 1), "L", part[1]))
    if (part[3]) run = with_option(run, "--eps", first_values(option(run, "--eps"), part[3] + 0))
    put_product(replace(whole, "L", part[1]), run, part[2])
  }
}

# table count-GRAPH  run: count GRAPH ...  graphs: lattice=6x6 skew=4,4/2
function expand_graphs(whole,    graph, n, k, label) {
  n = split(said["graphs"], graph, " ")
  for (k = 1; k <= n; k++) {
    label = graph[k]
    gsub(/[=\/]/, "-", label)
    gsub(/,/, ".", label)
    put_product(replace(whole, "GRAPH", label), replace(said["run"], "GRAPH", "--" replace(graph[k], "=", " ")))
  }
}

# What would otherwise be dropped, or give several files the same contents.
function check_statement(    run, braces) {
  run = said["run"]
  braces = said["name"] ~ /[{].*[}]/
  if (braces + (said["sizes"] != "") + (said["graphs"] != "") > 1) refuse(title, "it takes only one of {a,b}, sizes: and graphs:")
  if (braces && run != "" && !index(run, "{}")) refuse(title, "its name has {a,b}, so its command needs {}")
  if (said["sizes"] != "" && (said["name"] !~ /L/ || option(run, "--lattice") !~ /(^|[:x])L(x|$)/))
    refuse(title, "sizes: needs an L in the name and in --lattice, as in --lattice LxL")
  if (said["graphs"] != "" && (said["name"] !~ /GRAPH/ || run !~ /GRAPH/)) refuse(title, "graphs: needs GRAPH in the name and in the command")
  if (run != "" && (said["kind"] == "figure" || said["script"] != "")) refuse(title, "a figure has a script, and no run:")
  if (said["kind"] != "dataset" && said["samples"] != "") refuse(title, "only a dataset takes samples:; give the command --samples")
  if (said["kind"] != "dataset") return
  if (run ~ / --(first|samples)([ =]|$)/) refuse(title, "its shards set --first and --samples; use samples:")
  if (run ~ /^sweep / && !has(run, "--histogram")) refuse(title, "shards of a sweep add up only with --histogram")
}

# make takes a variable that does not exist for an empty one.
function check_variables(    line, number, known, word, n, k, rest, name) {
  getline line <defined
  for (k = split(line, word, " "); k > 0; k--) known[word[k]]
  while ((getline line <"Makefile") > 0) {
    number++
    gsub(/(^|[ \t])#.*|[$][$]/, "", line)
    for (rest = line; match(rest, /foreach [A-Za-z_0-9]+/); rest = substr(rest, RSTART + RLENGTH)) known[substr(rest, RSTART + 8, RLENGTH - 8)]
    for (rest = line; match(rest, /[$]([({][A-Za-z_][A-Za-z_0-9]*[)}:]|[A-Za-z])/); rest = substr(rest, RSTART + RLENGTH)) {
      name = substr(rest, RSTART + 1, RLENGTH - 1)
      gsub(/[(){}:]/, "", name)
      if (!(name in known)) refuse_at(number, "$(" name ")", "there is no such variable, so it would be empty")
    }
  }
  close("Makefile")
}

function end_statement() {
  if (said["name"] != "") check_statement()
  if (said["name"] ~ /[{].*[}]/) expand_braces(said["name"])
  else if (said["sizes"] != "") expand_sizes(said["name"])
  else if (said["graphs"] != "") expand_graphs(said["name"])
  else if (said["name"] != "") put_product(said["name"], said["run"])
  split("", said)
  clause = ""
}

BEGIN {
  OFS = "\t"
  KINDS = "dataset raw table figure file"
  CLAUSES = "run: from: uses: script: sizes: samples: graphs: cost:"
  check_variables()
}

{ sub(/(^|[ \t])#.*/, "") }

# A statement begins in the first column, and goes on over indented lines.
/^[^ \t]/ {
  end_statement()
  if (!has(KINDS, $1) || NF < 2 || $2 ~ /:$/) refuse($1 " " $2, "a statement is a name after one of: " KINDS)
  said["kind"] = $1
  said["name"] = $2
}

{
  title = said["kind"] " " said["name"]
  for (k = 1; k <= NF; k++) {
    # The words go into commands as they stand.
    if ($k !~ /^[-A-Za-z0-9_.,:=\/+@^{}*]+$/) refuse(title, "the word " $k " has a character that is not allowed")
    if (k <= 2 && /^[^ \t]/) continue
    if ($k ~ /^[a-z]+:$/) clause = substr($k, 1, length($k) - 1)
    else said[clause] = join(said[clause], $k)
    if (!has(CLAUSES, clause ":")) refuse(title, "'" $k "' is none of " replace(CLAUSES, " ", ", "))
  }
}

END { end_statement() }
