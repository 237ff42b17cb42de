# Compares a record with the output and signature lines that it should have, and prints the first
# cause of a difference.

function words(text, other,    n, k, word, list) {
  n = split(text, word, " ")
  for (k = 2; k <= n; k++)
    if (!index(" " other " ", " " word[k - 1] " " word[k] " ")) {
      if (word[k] ~ /^--/ && index(" " other " ", " " word[k] " ")) continue
      list = (word[k - 1] ~ /^--/ ? word[k - 1] " " : "") word[k]
      return length(list) > 60 ? substr(list, 1, 57) "..." : list
    }
  return "nothing"
}

$1 !~ /^(output|command|input|source)$/ { next }
NR == FNR { old[$1 == "command" ? $1 : $1 " " $3] = $2; next }
$1 == "command" { command = $2; next }
{
  key = $1 " " $3
  if ($1 == "output") edited = old[key] != $2
  else if (!changed && old[key] != $2) changed = key (old[key] == "" ? " is new" : " changed")
  delete old[key]
}
END {
  was = old["command"]
  delete old["command"]
  for (key in old) if (!changed) changed = key " is gone"
  if (edited) print "edited since it was made"
  else if (was != command) print "the command changed, from " words(was, command) " to " words(command, was)
  else if (changed) print changed
}
