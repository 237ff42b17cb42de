# Reads TEMPERATURE and SWEEP, and leaves the standard deviation of one sample of d ln Z / d eps, along each path.

function moment(k, about, power,    m, sum) {
  for (m = 0; m <= most; m++) sum += count[k, m] * (m - about) ^ power
  return sum / fact[2, "samples"]
}
BEGIN { head("noise", "path\teps\tnoise\terror") }
table == 1 && (cost = 1 - cell("eps")) > 0 { print "temperature", cell("eps"), cell("deviation_h") / cost, cell("deviation_err") / cost }
table == 2 {
  if (cell("eps") != eps[points]) eps[++points] = cell("eps")
  count[points, cell("m")] = cell("count")
  if (cell("m") > most) most = cell("m")
}
END {
  for (k = 1; k <= points; k++) {
    mean = moment(k, 0, 1)
    variance = moment(k, mean, 2)
    error = variance ? sqrt((moment(k, mean, 4) / variance - variance) / fact[2, "samples"]) / 2 : 0
    print "defects", eps[k], sqrt(variance) / eps[k], error / eps[k]
  }
}
