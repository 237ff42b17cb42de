# Reads the ledger's FINDINGS and the STEPS.
# Leaves the steps as rules for make, and starts the file `progress`: see scripts/ledger/step.c.

# The words, in lines of about 100 characters that end in a backslash.
function wrapped(text, indent,    word, n, k, lines, width) {
  n = split(text, word, " ")
  for (k = 1; k <= n; k++) {
    if (k > 1 && width + length(word[k]) > 90) {
      lines = lines " \\\n" indent
      width = 0
    } else if (k > 1) lines = lines " "
    lines = lines word[k]
    width += length(word[k]) + 1
  }
  return lines
}

function put_rule(output, kind, inputs, command,    word, needs, k, n) {
  n = split(inputs, word, " ")
  for (k = 1; k <= n; k++) if (word[k] !~ /[.]record$/) needs = join(needs, word[k])
  split(command, word, " ")
  if (index(word[1], ENVIRON["BIN"] "/") == 1) needs = join(word[1], needs)
  if (index(word[1], ENVIRON["BIN"] "/") == 1 && !has(used, word[1])) used = join(used, word[1])
  if (kind == "shard") needs = join(needs, ENVIRON["BIN"] "/corrugate-merge") # which checks it

  print ""
  if (output in stale) print output ": FORCE | $(PLAN)/toolchain # " stale[output]
  print wrapped(output ": | " needs, "    ")
  print "\t@" wrapped("$(LEDGER) step $@ " command, "\t  ")
}

BEGIN {
  FS = "\t"
  print "# Written by scripts/plan/write from the statements of the Makefile. Do not edit it."
  print "# Prerequisites follow a bar, because their dates play no part. What is not known to be"
  print "# current is forced, with the reason, and looks again once its inputs are made."
}
FILENAME == ARGV[1] && $1 == "stale" { stale[$2] = $3; cost += $4 }
FILENAME == ARGV[2] {
  put_rule($1, $2, $4, $5)
  if ($2 == "dataset" || $2 == "raw") raw = join(raw, $1)
  if ($2 == "figure") figures = join(figures, $1)
}
END {
  print "\n" wrapped("RAW := " raw, "    ")
  print wrapped("FIGURES := " figures, "    ")
  print wrapped("USED := " used, "    ")
  printf "%s %.0f\n", now, cost >progress
}
