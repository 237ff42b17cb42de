# With judge.awk: a row for each step behind `targets` that is not known to be current, with the
# reason and its cost; then one for each source that has changed without making a step stale.

function is_stale(output,    input, n, k, reason, reworded, path) {
  if (!(output in command)) return 0
  if (output in verdict) return verdict[output]
  verdict[output] = 0
  n = split(inputs[output], input, " ")
  for (k = 1; k <= n; k++) if (is_stale(input[k]) && reason == "") reason = "depends on " input[k]
  if (reason == "" || sum[output] == "") reason = why_not_current(output, reworded)
  if (reason == "") {
    for (path in reworded) harmless[path]
    return 0
  }
  print "stale\t" output "\t" reason "\t" cost[output]
  return verdict[output] = 1
}

END {
  if (targets == "") for (s = 1; s <= steps; s++) is_stale(planned[s])
  for (s = split(targets, target, " "); s > 0; s--) {
    if (!(target[s] in command)) print "stale\t" target[s] "\tnot made by these parameters"
    is_stale(target[s])
  }
  for (path in harmless) print "harmless\t" path
}
