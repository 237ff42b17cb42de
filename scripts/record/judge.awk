# Whether a step is current: whether its record shows the planned command, run on the present bytes
# of its inputs and the present code of its sources. Reads the plan's steps and sources, and then
# what sha256sum says of the generated files.

BEGIN { FS = "\t" }
FILENAME ~ /\/steps$/ {
  planned[++steps] = $1
  cost[$1] = $3
  inputs[$1] = $4 == "-" ? "" : $4
  command[$1] = $5
  sources[$1] = $6
  inert[$1] = $7
  next
}
FILENAME ~ /\/sources$/ { sum[$1] = $2; code[$1] = $3; next }
{ sum[substr($0, 67)] = substr($0, 1, 64) }

# C counts by its code where it is compiled, and by its bytes where it is quoted.
function is_compiled(output) { return inert[output] != "" }

# The lines of a record that say what made the output. An inert source has a dash for its code.
function signature(output,    text, path, n, k) {
  text = "command\t" command[output]
  n = split(inputs[output], path, " ")
  for (k = 1; k <= n; k++) text = text "\ninput\t" sum[path[k]] "\t" path[k]
  n = split(sources[output], path, " ")
  for (k = 1; k <= n; k++) text = text "\nsource\t" sum[path[k]] "\t" path[k] "\t" (is_compiled(output) ? code[path[k]] : sum[path[k]])
  n = split(inert[output], path, " ")
  for (k = 1; k <= n; k++) text = text "\nsource\t" sum[path[k]] "\t" path[k] "\t-"
  return text
}

# Fills `recorded` with the output's SHA-256, the command, and what the output rests on. Notes in
# `reworded` the sources whose bytes have changed. Returns whether there is a record.
function read_record(output, recorded, reworded,    file, line, field, found) {
  file = output ".record"
  while ((getline line <file) > 0) {
    found = 1
    split(line, field, "\t")
    if (field[1] == "output" || field[1] == "command") recorded[field[1]] = field[2]
    if (field[1] == "input") recorded["input " field[3]] = field[2]
    if (field[1] == "source" && field[2] != sum[field[3]]) reworded[field[3]]
    if (field[1] != "source" || field[4] == "-") continue
    recorded["source " field[3]] = field[4] != "" ? field[4] : field[2] # release 1.0 gave bytes alone
  }
  close(file)
  return found
}

# The first argument, with its option, that `text` has and `other` lacks.
function own_argument(text, other,    n, k, word, argument) {
  n = split(text, word, " ")
  if (index(other " ", word[1] " ") != 1) return word[1]
  for (k = 2; k <= n; k++) {
    if (index(" " other " ", " " word[k - 1] " " word[k] " ")) continue
    if (word[k] ~ /^--/ && index(" " other " ", " " word[k] " ")) continue
    argument = (word[k - 1] ~ /^--/ ? word[k - 1] " " : "") word[k]
    return length(argument) > 60 ? substr(argument, 1, 57) "..." : argument
  }
  return "nothing"
}

# The first of the paths whose digest is not the recorded one. It ticks off those that are.
function first_change(role, paths, digest, recorded,    path, n, k, key) {
  n = split(paths, path, " ")
  for (k = 1; k <= n; k++) {
    key = role " " path[k]
    if (!(key in recorded)) return key " is new"
    if (recorded[key] "" != digest[path[k]] "") return key " changed"
  }
  for (k = 1; k <= n; k++) delete recorded[role " " path[k]]
  return ""
}

# Empty if the step is current.
function why_not_current(output, reworded,    recorded, has_record, change, key) {
  has_record = read_record(output, recorded, reworded)
  if (sum[output] == "") return has_record ? "missing" : "not made yet"
  if (!has_record) return "without a record"
  if (recorded["output"] "" != sum[output] "") return "edited since it was made"
  if (recorded["command"] != command[output])
    return "the command changed, from " own_argument(recorded["command"], command[output]) \
      " to " own_argument(command[output], recorded["command"])
  change = first_change("input", inputs[output], sum, recorded)
  if (change == "" && is_compiled(output)) change = first_change("source", sources[output], code, recorded)
  else if (change == "") change = first_change("source", sources[output], sum, recorded)
  for (key in recorded) if (change == "" && key ~ / /) change = key " is gone"
  return change
}
