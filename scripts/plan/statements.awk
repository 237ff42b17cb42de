# Reads the statements of the Makefile, which scripts/README.md explains.
# Leaves a row for each product, so a statement that stands for several gives several:
#   kind, name, the statement's own name, and the clauses run, from, uses, script, samples, cost.

function put_product(name, run, samples) {
  print said["kind"], name, said["name"], run, said["from"], said["uses"], said["script"],
    (samples != "" ? samples : said["samples"]), said["cost"]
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
function expand_sizes(whole,    size, part, n, k, run) {
  n = split(said["sizes"], size, " ")
  for (k = 1; k <= n; k++) {
    split(size[k], part, ":")
    run = with_option(said["run"], "--lattice", replace(option(said["run"], "--lattice"), "L", part[1]))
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

function end_statement() {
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
