# A function for the planner. It keeps no state.

# Fills line_of[name] for each column that a figure's script reads by name, and for each value_ or
# error_ that it uses. A script that computes a name is not caught doing so.
function names_in_script(script, line_of,    line, number, rest, name) {
  while ((getline line <script) > 0) {
    number++
    if (line ~ /^[ \t]*#/) continue
    if (line !~ /[?]/) gsub(/[')0-9]:'/, "&column('", line)
    gsub(/using +'/, "column('", line)
    # where and among name a second column, in their last argument.
    for (rest = line; match(rest, /(where|among)\([^()]*'\)/); rest = substr(rest, RSTART + RLENGTH)) {
      name = substr(rest, RSTART, RLENGTH)
      if (sub(/.*, */, " column(", name)) line = line name
    }
    for (rest = line; match(rest, /((column|strcol|where|among)\('[A-Za-z0-9_]+'[ ),:]|value_|error_)/); rest = substr(rest, RSTART + RLENGTH - 1)) {
      name = substr(rest, RSTART, RLENGTH)
      gsub(/^[a-z]*\('|'.$/, "", name)
      if (!(name in line_of)) line_of[name] = number
    }
  }
  close(script)
}
