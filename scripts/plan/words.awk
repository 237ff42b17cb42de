# Functions on lists of words, for the planner's passes. They keep no state.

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

function refuse(what, why) {
  printf "Makefile: %s: %s\n", what, why >"/dev/stderr"
  exit 2
}
