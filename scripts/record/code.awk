# Writes the code of each C file into folder/1, folder/2, ...: its tokens, less comments, layout, and
# what it says to people in --help and in messages. Two files with the same code compute the same.

BEGIN {
  WORD = "[A-Za-z0-9_.]+"
  LITERAL = "\"([^\"\\\\]|\\\\.)*\"|'([^'\\\\]|\\\\.)*'"
  OPERATOR = "[-+*/%&|^<>=!]=|<<=?|>>=?|[+][+]|--|->|&&|[|][|]|##"
  TOKEN = "^(" WORD "|" LITERAL "|/[*]|//|" OPERATOR "|.)"
  SPEAKS = "^(cli_note|cli_usage|cli_fail|CG_FAIL|cg_error_set)$"
  HOLDS_HELP = "^(cli_option|cli_program)$"
}

# Prose runs from the bracket of a call that speaks, or of a table of help, to its partner.
function is_prose(token) {
  if (token ~ HOLDS_HELP) declares_help = 1
  if (token == ";" || token == ")") declares_help = 0
  if (token == "(" || token == "{") {
    depth++
    if (!prose_depth && (previous ~ SPEAKS || (declares_help && previous == "="))) prose_depth = depth
  }
  if (token == ")" || token == "}") {
    if (depth == prose_depth) prose_depth = 0
    depth--
  }
  # The string that opens a row of options is the option's name.
  return prose_depth && token ~ /^"/ && previous != "{"
}

FNR == 1 {
  close(file)
  file = folder "/" (++files)
  print FILENAME >(folder "/names")
  printf "" >file
  in_comment = in_directive = depth = prose_depth = declares_help = 0
}

{
  code = ""
  if (!in_comment && /^[ \t]*#/) in_directive = 1
  for (rest = $0; rest != "";) {
    if (in_comment) {
      if (!index(rest, "*/")) break
      rest = " " substr(rest, index(rest, "*/") + 2)
      in_comment = 0
    }
    spaced = sub(/^[ \t\r]+/, "", rest)
    if (!match(rest, TOKEN)) break
    token = substr(rest, 1, RLENGTH)
    rest = substr(rest, RLENGTH + 1)
    if (token == "//") break
    if (token == "/*") in_comment = 1
    if (token == "/*" || token == "\\") continue
    # "#define F (x)" is not "#define F(x)".
    if (in_directive && spaced && token == "(" && before_previous == "define") code = code " "
    if (!is_prose(token)) code = code " " token
    before_previous = previous
    previous = token
  }
  if (in_directive && !in_comment && !/\\$/) {
    code = code "\n"
    in_directive = 0
  }
  printf "%s", code >file
}
