# CLAIMS: names each claim that fails. With `lenient` set, one that needs the full run is excused.

{ count++ }
cell("verdict") != "holds" {
  excused = lenient && cell("needs") == "full"
  print "The claim " cell("name") " fails" (excused ? ", but needs the full run" : "") ": " cell("statement") " " cell("evidence")
  wrong += !excused
  next
}
{ held++ }
END {
  print "Claims: " held + 0 " of " count " hold."
  exit wrong > 0
}
