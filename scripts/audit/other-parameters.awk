# RUN COMMITTED: the parameters that differ from the committed ones, in the run on disk or on the
# command line.

table == 1 { ran[$1] = $2 }
table == 2 {
  asked = ENVIRON[$1]
  gsub(/ +/, " ", asked)
  if (ran[$1] != $2 || asked != $2) printf " %s", $1
}
