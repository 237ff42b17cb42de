# Reads kind=results|rows COUNT..., of the n x n grids for n in steps of one, and leaves gamma.
# Up to terms that die away, ln Z(n) = -n^2 ln(gamma) + b n + c, so three sides in a row give gamma.

function log_factorial(n,    sum) { for (; n > 1; n--) sum += log(n); return sum }
function gamma_at(t) { return t > 2 ? exp(-(log_z[t] - 2 * log_z[t - 1] + log_z[t - 2]) / 2) : "nan" }

{
  side[table] = sqrt(cell("n"))
  count[table] = cell("count")
  log_z[table] = cell("log_count") - log_factorial(cell("n"))
  if (table > 1 && side[table] != side[table - 1] + 1) fail("the sides of the grids must rise in steps of one")
}

END {
  if (table < 4) fail("four sides of grids are needed")
  if (kind == "rows") {
    head("grids", "# column gamma: from the sides n, n - 1 and n - 2\nside\tcount\tgamma")
    for (t = 1; t <= table; t++) print side[t], count[t], (t > 2 ? sprintf("%.6f", gamma_at(t)) : "nan")
    exit
  }
  head("results", "# column error: the change that the last side made\nname\tvalue\terror")
  result("gamma_grids", gamma_at(table), abs(gamma_at(table) - gamma_at(table - 1)))
}
