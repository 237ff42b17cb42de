# RESULTS COMMITTED: whether each number is the committed one. Fits pass through libm and LAPACK,
# whose last bits vary from one machine to another.

function tolerance(name, committed, error) {
  if (error > 0) return name ~ /transfer|kappa/ ? error : 0.01 * error
  if (name ~ /transfer_/) return 0.1 * abs(committed) + 1e-10
  if (committed == int(committed)) return 0
  return 1e-4 * abs(committed) + (name ~ /residuals|^pull_/ ? 0.01 : 0)
}

table == 1 { value[$1] = $2 }
table == 2 {
  count++
  if (($1 in value) && abs(value[$1] - $2) <= tolerance($1, $2, $3)) next
  print $1 ": " value[$1] " is not the committed " $2
  wrong++
}

END {
  if (wrong) exit 1
  print "Derived numbers: all " count " match the committed ones."
}
