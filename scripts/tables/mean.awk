# Reads name=NAME a=A b=B RESULTS..., and leaves the weighted mean of the independent results A and B.

$1 == a || $1 == b { found++; weight += 1 / $3 ^ 2; sum += $2 / $3 ^ 2 }
END {
  if (found != 2) fail("expected " a " and " b " once each")
  head("results", "name\tvalue\terror")
  result(name, sum / weight, 1 / sqrt(weight))
}
