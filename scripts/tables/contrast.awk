# Reads kind=results|rows name=NAME value=COLUMN EXACT... ESTIMATE..., of the same graphs in the same
# order, and leaves the estimates beside the exact values. The last row of each table counts.

function label(t) { return (fact[t, "beads"] ? "beads " : "") fact[t, "beads"] fact[t, "lattice"] fact[t, "skew"] }

{ number[table] = cell(value); error[table] = cell(value "_err") }

END {
  if (kind == "rows") head("contrast", "graph\texact\testimate\terror")
  else head("results", "name\tvalue\terror")
  graphs = table / 2
  for (exact = 1; exact <= graphs; exact++) {
    estimate = exact + graphs
    if (fact[exact, "fingerprint"] != fact[estimate, "fingerprint"]) fail("a pair of tables is of two graphs")
    if (kind == "rows") print label(exact), number[exact], number[estimate], error[estimate]
    if (error[estimate] == 0) continue
    chi2 += ((number[estimate] - number[exact]) / error[estimate]) ^ 2
    dof++
  }
  if (kind == "rows") exit
  result(name "_exact", number[graphs], 0)
  result(name "_estimate", number[table], error[table])
  goodness(name, chi2, dof)
}
