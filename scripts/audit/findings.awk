# The findings of an audit in words: first the causes, then what depends on them. If `most` is set,
# no more than that many of either kind of line.

function list(line, count,    k) {
  for (k = 1; k <= count && (!most || shown < most); k++) {
    print line[k]
    shown++
  }
}

BEGIN { FS = "\t" }
$1 == "harmless" { harmless[++harmless_count] = $2 }
$1 == "stale" && !seen[$2]++ {
  text = $2 ": " ($3 ~ /^(missing|not made|without|edited)/ ? "" : "stale: ") $3
  if ($3 ~ /^depends/) effect[++effects] = text
  else cause[++causes] = text
}

END {
  if (harmless_count) {
    print "Edited since they were used, in nothing that can change a result:"
    for (k = 1; k <= harmless_count && (!most || k < most); k++) print "  " harmless[k]
    if (k <= harmless_count) print "  and " harmless_count - k + 1 " more"
  }
  if (!causes) {
    print "Current: every step behind " targets " matches its record."
    exit
  }
  list(cause, causes)
  list(effect, effects)
  fflush()
  print "NOT current: " causes + effects " files." (shown < causes + effects ? " make audit names them all." : "") >"/dev/stderr"
  exit 1
}
