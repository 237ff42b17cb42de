# Reads the names of the variables on make's command line (GIVEN), of those that something reads
# (KNOWN), and of those that this run will not (IDLE). Leaves a warning for each that has no effect.

function least(a, b) { return a < b ? a : b }

# The fewest letters to add, drop, change or swap (Damerau and Levenshtein).
function distance(a, b,    d, i, j, changed, swapped) {
  for (i = 0; i <= length(a); i++) d[i, 0] = i
  for (j = 0; j <= length(b); j++) d[0, j] = j
  for (i = 1; i <= length(a); i++)
    for (j = 1; j <= length(b); j++) {
      changed = substr(a, i, 1) != substr(b, j, 1)
      d[i, j] = least(d[i - 1, j - 1] + changed, 1 + least(d[i - 1, j], d[i, j - 1]))
      swapped = i > 1 && j > 1 && substr(a, i - 1, 2) == substr(b, j, 1) substr(b, j - 1, 1)
      if (swapped) d[i, j] = least(d[i, j], d[i - 2, j - 2] + 1)
    }
  return d[length(a), length(b)]
}

function nearest(name,    k, best) {
  best = known[1]
  for (k = 2; k <= names; k++) if (distance(toupper(name), known[k]) < distance(toupper(name), best)) best = known[k]
  return best
}

function warn(text) { print "Warning: " text >"/dev/stderr" }
function among(list, name) { return index(" " ENVIRON[list] " ", " " name " ") }

BEGIN {
  names = split(ENVIRON["KNOWN"], known, " ")
  for (k = split(ENVIRON["GIVEN"], given, " "); k > 0; k--)
    if (among("IDLE", given[k]))
      warn(given[k] " has no effect on " (ENVIRON["STUDY"] == "" ? "the paper." : "this kind of study."))
    else if (!among("KNOWN", given[k]))
      warn(given[k] " is not a parameter" (ENVIRON["PARAMETERS"] == "" ? " of this goal" : "") ", and has no effect. The nearest is " nearest(given[k]) ".")
}
