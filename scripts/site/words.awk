# Reads what the paper says of its own contents, in the file `contents` that scripts/paper/typeset
# wrote, and paper/meanings.txt. Leaves for pages.awk
#   quoted[1..quotes], section_of[name]     the numbers that the paper quotes, as it comes to them
#   printed[name]                           each number and parameter, as it is printed
#   plated[1..plates], number_of, caption   its figures by name, in their order
#   headline[claim]                         the claims of its abstract
#   meaning(name)                           a number's name in words

# The little TeX that captions use, as plain text.
function from_tex(tex,    command, argument, symbol, k) {
  gsub(/ +[{]/, "{", tex)
  while (match(tex, /\\[a-z]+[{][^{}]*[}]/)) {
    split(substr(tex, RSTART + 1, RLENGTH - 2), command, "{")
    argument = command[2]
    if (command[1] ~ /^(val|param)$/) argument = printed[argument]
    if (command[1] ~ /ref$/) argument = command[1] == "ref" ? label[argument] : "(" label[argument] ")"
    if (command[1] ~ /^(cite|claim|evidence)$/) argument = ""
    if (command[1] == "replicates") argument = "It replicates " argument " of the article."
    if (command[1] == "mean") argument = "⟨" argument "⟩"
    tex = substr(tex, 1, RSTART - 1) argument substr(tex, RSTART + RLENGTH)
  }
  for (k = split("eps ε gamma γ nu ν omega ω sigma σ chi χ xi ξ kappa κ ell ℓ times × le ≤ ge ≥", symbol, " "); k > 0; k -= 2) {
    gsub("\\\\" symbol[k - 1] " ", symbol[k], tex)
    gsub("\\\\" symbol[k - 1], symbol[k], tex)
  }
  gsub(/\\allowbreak |[\\${}]/, "", tex)
  gsub(/~/, " ", tex)
  return tex
}

# A row of meanings.txt has a pattern and its words. In both, * stands for the rest of the name, which
# is looked up in turn, and # for a number.
function meaning(name,    k, pattern, at, rest, words, digits) {
  for (k = 1; k <= glosses; k++) {
    pattern = replace(replace(gloss_of[k], "*", ".+"), "#", "[0-9]+")
    if (name !~ "^" pattern "$") continue
    words = gloss[k]
    if ((at = index(gloss_of[k], "#")) && match(substr(name, at), /[0-9]+/)) words = replace(words, "#", substr(name, at - 1 + RSTART, RLENGTH))
    if (!(at = index(gloss_of[k], "*"))) return words
    rest = meaning(substr(name, at, length(name) - length(gloss_of[k]) + 1))
    if (rest != "") return replace(words, "*", rest)
  }
  return ""
}

function read_contents(    line, field, name, n, k) {
  while ((getline line <contents) > 0) {
    if (line ~ /^\\(result|parameter|newlabel)[{]/) {
      split(line, field, /[{}]+/)
      if (line ~ /^.newlabel/) label[field[2]] = field[3]
      else printed[field[2]] = from_tex(substr(line, length(field[1] field[2]) + 3))
      continue
    }
    split(line, field, "|")
    if (field[1] == "section") section_title[field[2]] = from_tex(field[3])
    if (field[1] == "claim" && field[3] == 0) headline[field[2]]
    if (field[1] == "value" && field[2] !~ /^verdict_/ && !(field[2] in section_of)) section_of[quoted[++quotes] = field[2]] = field[3]
    if (field[1] != "figure") continue
    n = split(field[2], name, ",")
    for (k = 1; k <= n; k++) {
      number_of[plated[++plates] = name[k]] = field[3] (n == 1 ? "" : k == 1 ? ", left" : k == n ? ", right" : ", middle")
      caption[name[k]] = from_tex(substr(line, length(field[1] field[2] field[3]) + 4))
    }
  }
  while ((getline line <"paper/meanings.txt") > 0)
    if (line !~ /^# / && split(line, field, "\t") == 2) {
      gloss_of[++glosses] = field[1]
      gloss[glosses] = field[2]
    }
}

BEGIN { read_contents() }
