# RESULTS PUBLISHED: whether each published number is met, within the tolerance that its row gives.

function tolerance(ours) { return cell("tolerance") * sqrt(error[ours] ^ 2 + cell("error") ^ 2) }

table == 1 { value[$1] = $2; error[$1] = $3 }
table == 2 && cell("tolerance") != "none" {
  count++
  ours = cell("ours")
  if ((ours in value) && abs(value[ours] - cell("value")) <= tolerance(ours)) next
  print ours ": " value[ours] " is not within " cell("tolerance") " of the published " cell("value")
  wrong++
}

END {
  if (wrong) exit 1
  print "Published numbers: all " count " are within their tolerances."
}
