# Reads RESULTS and CLAIMS, and leaves the verdict on each claim. A condition is inequalities joined by "and"; see
# paper/README.md.

# The value of a term, with `name` put in for the pattern in it.
function measure(term, name,    inner) {
  inner = substr(term, index(term, "(") + 1, length(term) - index(term, "(") - 1)
  if (term ~ /^abs\(.*\)$/) return abs(measure(inner, name))
  if (term ~ /^sigmas\(.*\)$/) return value[name] / error[name]
  if (term ~ /^error\(.*\)$/) return error[name]
  if (term ~ /[()]/) fail(cell("name") ": cannot read " term)
  return value[name]
}

function bare(term) { gsub(/^.*\(|\)+$/, "", term); return term }
function is_number(word) { return word ~ /^-?[0-9.]+(e-?[0-9]+)?$/ }

# A number, a term, or a number times a term.
function right_side(word, words,    factor, term) {
  if (words == 3 && is_number(word[3])) return word[3] + 0
  factor = words == 4 ? word[3] : 1
  term = word[words]
  if (!is_number(factor) || !(bare(term) in value)) fail(cell("name") ": there is no result " bare(term))
  return factor * measure(term, bare(term))
}

# Whether it holds for every name that fits. Adds the one that comes closest to `evidence`.
function holds(inequality,    word, words, pattern, bound, sign, k, x, worst, worst_name, term) {
  words = split(inequality, word, " ")
  if (words < 3 || words > 4 || word[2] !~ /^[<>]$/) fail(cell("name") ": cannot read " inequality)
  bound = right_side(word, words)
  sign = word[2] == "<" ? 1 : -1
  pattern = "^" bare(word[1]) "$"
  gsub(/\*/, ".*", pattern)
  for (k = 1; k <= results; k++) {
    if (names[k] !~ pattern) continue
    x = measure(word[1], names[k])
    if (names[k] in undefined) x = sign * 1e308
    if (worst_name != "" && sign * x <= sign * worst) continue
    worst = x
    worst_name = names[k]
  }
  if (worst_name == "") fail(cell("name") ": there is no result " bare(word[1]))
  term = word[1]
  sub(/[^()]*\*[^()]*/, worst_name, term)
  evidence = evidence (evidence == "" ? "" : "; ") sprintf("%s = %.4g, against %.4g", term, worst, bound)
  return sign * worst < sign * bound
}

BEGIN { head("claims", "name\tverdict\tneeds\tstatement\tcondition\tevidence") }
table == 1 {
  names[++results] = $1
  value[$1] = $2 + 0
  error[$1] = $3 + 0
  if ($2 !~ /^-?[0-9]/) undefined[$1]
}
table == 2 && NF {
  if (cell("name") !~ /^[a-z0-9-]+$/ || NF != 4) fail(FILENAME ":" FNR ": expected a name of letters, digits and dashes, and three more fields")
  verdict = "holds"
  evidence = ""
  parts = split(cell("condition"), part, " and ")
  if (!parts) fail(cell("name") ": there is no condition")
  for (p = 1; p <= parts; p++) if (!holds(part[p])) verdict = "fails"
  print cell("name"), verdict, cell("needs"), cell("statement"), cell("condition"), evidence
}
