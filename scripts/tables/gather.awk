# Reads RESULTS..., and leaves one table of all the named numbers. That of a `study` begins with what
# its first table says of the lattice.

function lattice_facts(    line, facts) {
  while ((getline line <FILENAME) > 0) if (line ~ /^# (net|read|warning): /) facts = facts line "\n"
  return "# study: " study "\n" facts
}

!rows++ {
  head("results", (study ? lattice_facts() : "") "# column error: one standard error; 0 if the number is exact\nname\tvalue\terror")
}
seen[$1]++ { fail(FILENAME ": " $1 " is defined twice") }
{ print }
