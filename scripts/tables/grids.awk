# COUNT...: exact counts of the n x n grids, for n in steps of one. Up to terms that die away
# exponentially, ln Z(n) = -n^2 ln(gamma) + b n + c, so three sides in a row give gamma.

function log_factorial(n,    sum) { for (; n > 1; n--) sum += log(n); return sum }

BEGIN { head("grids", "# column gamma: from the sides n, n - 1 and n - 2\nside\tcount\tgamma") }
{
  side[table] = sqrt(cell("n"))
  if (table > 1 && side[table] != side[table - 1] + 1) fail("the sides of the grids must rise in steps of one")
  log_z[table] = cell("log_count") - log_factorial(cell("n"))
  second_difference = log_z[table] - 2 * log_z[table - 1] + log_z[table - 2]
  print side[table], cell("count"), (table > 2 ? sprintf("%.7f", exp(-second_difference / 2)) : "nan")
}
