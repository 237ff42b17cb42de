# Writes the steps twice: as a table for the scripts of scripts/record, and as rules for make.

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

function outputs_of_kind(kinds,    s, list) {
  for (s = 1; s <= steps; s++) if (has(kinds, kind_of[s])) list = join(list, output_of[s])
  return list
}

function write_rule(s, file,    word, needs, k, n) {
  n = split(inputs_of[s], word, " ")
  for (k = 1; k <= n; k++) if (word[k] !~ /[.]record$/) needs = join(needs, word[k])
  split(command_of[s], word, " ")
  if (index(word[1], ENVIRON["BIN"] "/") == 1) needs = join(word[1], needs)
  if (kind_of[s] == "shard") needs = join(needs, ENVIRON["BIN"] "/corrugate-merge") # which checks it

  print "\n" wrapped(output_of[s] ": | " needs, "    ") >file
  if (kind_of[s] == "dataset") print "\t@scripts/record/mend $@" >file
  print "\t@" wrapped("scripts/step $@ " command_of[s], "\t  ") >file
}

function or_dash(text) { return text == "" ? "-" : text }

END {
  rules = plan "/rules.mk"
  print "# Written by scripts/plan/write from the statements of the Makefile. Do not edit it." >rules
  print "# Prerequisites follow a bar because their dates play no part: see the end of this file.\n" >rules
  print wrapped("RAW := " outputs_of_kind("dataset raw"), "    ") >rules
  print wrapped("FIGURES := " outputs_of_kind("figure"), "    ") >rules

  for (s = 1; s <= steps; s++) {
    write_rule(s, rules)
    print output_of[s] "\t" kind_of[s] "\t" sprintf("%.0f", cost_of[s]) "\t" or_dash(inputs_of[s]) "\t" \
      command_of[s] "\t" step_sources[s] "\t" step_inert[s] >(plan "/steps")
  }
}
