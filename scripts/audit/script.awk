# Reads the records behind its argument, through records.awk, and leaves their chain as a shell script.
# Each command comes after those of its inputs, and the script stops unless it gives the recorded bytes.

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

# A study's copy of its cell is in no repository, so the script carries it.
function carry(path, sum) {
  if (path !~ /^[-A-Za-z0-9_.+\/]*\/cell[.]pgr$/ || shown[path]++) return
  print "\n# The user's cell.\nbase64 -d <<'END' | keep " sum " " path
  fflush()
  system("base64 <" path)
  print "END"
}

function show(path,    k) {
  if (shown[path]++) return
  if (!load(path)) {
    print "\necho '" path " has no record' >&2; exit 1"
    return
  }
  for (k = 1; k <= inputs[path]; k++) show(input[path, k])
  for (k = 1; k <= sources[path]; k++) carry(source[path, k], source_sum[path, k])
  tools[about[path, "tools"]]
  printf "\n# Sources %d, %.1f s, commit %s\n", source_set(path), about[path, "milliseconds"] / 1000, about[path, "commit"]
  print_command(about[path, "command"] " | keep " about[path, "output"] " " path)
}

BEGIN {
  print "# Run this, or paste it, at the top of the project. It stops at the first file that comes out otherwise."
  print "(\nset -eu\nexport LC_ALL=C TZ=UTC CORRUGATE_QUIET=1 OPENBLAS_NUM_THREADS=1"
  print "keep() {\n  mkdir -p \"${2%/*}\" && cat >\"$2.part\""
  print "  case $(sha256sum <\"$2.part\" || shasum -a 256 <\"$2.part\") in \"$1\"*) mv \"$2.part\" \"$2\" && return ;; esac"
  print "  rm \"$2.part\" && echo \"$2 did not come out as recorded\" >&2 && exit 1\n}"
  print "make programs </dev/null"
  show(ARGV[1])
  print ")"
  for (k = 1; k <= sets; k++) printf "\n# Sources %d:\n%s", k, set_text[k]
  for (text in tools) {
    sub(/\n$/, "", text)
    gsub(/\n/, "\n#   ", text)
    print "\n# Tools:\n#   " text
  }
  print ""
}
