# Prints the C function called `name`, with the comment that stands right above it.

inside { print; if (/^}/) exit; next }
/^$/ { held = ""; next }
/^[A-Za-z]/ && index($0, name "(") && substr($0, index($0, name "(") - 1, 1) ~ /[ *]/ && !/;$/ {
  printf "%s", held
  print
  inside = 1
  if (/}$/) exit
}
{ held = held $0 "\n" }
END {
  if (!inside) print FILENAME ": no function " name " to quote" >"/dev/stderr"
  exit !inside
}
