# Reads the statements of the Makefile (scripts/README.md explains them), and writes out those that
# stand for several. It leaves products 1..products, each with kind[], name[], group[] and clause[].

function refuse(what, why) {
  printf "Makefile: %s: %s\n", what, why >"/dev/stderr"
  refused = 1
  exit 2
}

function has(list, word) { return index(" " list " ", " " word " ") > 0 }
function join(a, b) { return a == "" ? b : b == "" ? a : a " " b }

function replace(text, old, new,    at, done) {
  while ((at = index(text, old)) > 0) {
    done = done substr(text, 1, at - 1) new
    text = substr(text, at + length(old))
  }
  return done text
}

# The word after an option, as in option("sweep --eps 1", "--eps").
function option(command, wanted,    word, n, k) {
  n = split(command, word, " ")
  for (k = 1; k < n; k++) if (word[k] == wanted) return word[k + 1]
  return ""
}

function with_option(command, wanted, value) {
  return replace(command " ", " " wanted " " option(command, wanted) " ", " " wanted " " value " ")
}

function add_product(s, its_name, run,    key) {
  kind[++products] = said[s, "kind"]
  name[products] = its_name
  group[products] = said[s, "name"]
  for (key in CLAUSES) clause[products, key] = said[s, key]
  clause[products, "run"] = run
}

# table square-{slope,sizes}  run: ... --table {}
function expand_braces(s,    whole, choices, choice, n, k) {
  whole = said[s, "name"]
  choices = substr(whole, index(whole, "{"), index(whole, "}") - index(whole, "{") + 1)
  n = split(substr(choices, 2, length(choices) - 2), choice, ",")
  for (k = 1; k <= n; k++)
    add_product(s, replace(whole, choices, choice[k]), replace(said[s, "run"], "{}", choice[k]))
}

function first_values(list, count,    value, n, k, kept) {
  n = split(list, value, ",")
  for (k = 1; k <= n && k <= count; k++) kept = kept (k > 1 ? "," : "") value[k]
  return kept
}

# dataset sweep-LxL  run: sweep --lattice LxL ...  sizes: L, L:samples or L:samples:values of eps
function expand_sizes(s,    size, part, n, k, run) {
  n = split(said[s, "sizes"], size, " ")
  for (k = 1; k <= n; k++) {
    split(size[k], part, ":")
    run = said[s, "run"]
    run = with_option(run, "--lattice", replace(option(run, "--lattice"), "L", part[1]))
    if (part[3]) run = with_option(run, "--eps", first_values(option(run, "--eps"), part[3] + 0))
    add_product(s, replace(said[s, "name"], "L", part[1]), run)
    if (part[2]) clause[products, "samples"] = part[2]
  }
}

# table count-GRAPH  run: count GRAPH ...  graphs: lattice=6x6 skew=4,4/2
function expand_graphs(s,    graph, n, k, label, options) {
  n = split(said[s, "graphs"], graph, " ")
  for (k = 1; k <= n; k++) {
    label = graph[k]
    gsub(/[=\/]/, "-", label)
    gsub(/,/, ".", label)
    options = "--" replace(graph[k], "=", " ")
    add_product(s, replace(said[s, "name"], "GRAPH", label), replace(said[s, "run"], "GRAPH", options))
  }
}

function expand(s) {
  if (said[s, "name"] ~ /[{].*[}]/) expand_braces(s)
  else if (said[s, "sizes"] != "") expand_sizes(s)
  else if (said[s, "graphs"] != "") expand_graphs(s)
  else add_product(s, said[s, "name"], said[s, "run"])
}

BEGIN {
  KINDS = "dataset raw table figure file"
  clause_names = "run from uses script sizes samples graphs cost sources inert"
  for (k = split(clause_names, listed, " "); k > 0; k--) CLAUSES[listed[k]]
}

{ sub(/(^|[ \t])#.*/, "") }
NF == 0 { next }

# A statement begins in the first column, and goes on over indented lines.
/^[^ \t]/ {
  if (!has(KINDS " program", $1) || NF < 2 || $2 ~ /:$/)
    refuse($1 " " $2, "a statement is a name after one of: " KINDS)
  said[++statements, "kind"] = $1
  said[statements, "name"] = $2
  key = ""
}

{
  what = said[statements, "kind"] " " said[statements, "name"]
  for (k = 1; k <= NF; k++) {
    # The words go into commands as they stand.
    if ($k !~ /^[-A-Za-z0-9_.,:=\/+@^{}*]+$/) refuse(what, "the word " $k " has a character that is not allowed")
    if (k <= 2 && /^[^ \t]/) continue
    if ($k ~ /^[a-z]+:$/) key = substr($k, 1, length($k) - 1)
    else if (key in CLAUSES) said[statements, key] = join(said[statements, key], $k)
    if (!(key in CLAUSES)) refuse(what, "'" $k "' is none of run:, from:, uses:, script:, sizes:, samples:, graphs:, cost:")
  }
}

END {
  if (refused) exit 2
  for (s = 1; s <= statements; s++)
    if (said[s, "kind"] == "program") {
      sources_of[said[s, "name"]] = said[s, "sources"]
      inert_of[said[s, "name"]] = said[s, "inert"]
    } else expand(s)
}
