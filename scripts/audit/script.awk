# Reads the records behind its argument, through records.awk, and leaves their chain as a shell script:
# each command after those of its inputs, and all else in comments.

# A terminal takes only so long a line.
function print_command(text,    word, n, k, line) {
  n = split(text, word, " ")
  line = word[1]
  for (k = 2; k <= n; k++)
    if (length(line " " word[k]) <= 98) line = line " " word[k]
    else {
      print line " \\"
      line = "  " word[k]
    }
  print line
}

# The number of the step's set of sources. Steps of one program at one time share it.
function source_set(path,    k, text) {
  for (k = 1; k <= sources[path]; k++) text = text "#   " substr(source_sum[path, k], 1, 12) "  " source[path, k] "\n"
  if (!(text in set)) set_text[set[text] = ++sets] = text
  return set[text]
}

function show(path,    k, folder) {
  if (shown[path]++) return
  if (!load(path)) {
    print "\n# " path ": NO RECORD"
    return
  }
  for (k = 1; k <= inputs[path]; k++) show(input[path, k])
  tools[about[path, "tools"]]
  printf "\n# sha256 %s, sources %d, %.1f s, commit %s\n", substr(about[path, "output"], 1, 12), source_set(path),
    about[path, "milliseconds"] / 1000, about[path, "commit"]
  folder = path
  sub(/\/[^\/]*$/, "", folder)
  if (!made[folder]++) print "mkdir -p " folder
  print_command(about[path, "command"] " > " path)
}

BEGIN {
  print "# Paste this at the top of the project, after make programs."
  show(ARGV[1])
  for (k = 1; k <= sets; k++) printf "\n# Sources %d:\n%s", k, set_text[k]
  for (text in tools) {
    sub(/\n$/, "", text)
    gsub(/\n/, "\n#   ", text)
    print "\n# Tools:\n#   " text
  }
  print ""
}
