# RESULTS: the headline of a run.

{ value[$1] = $2; error[$1] = $3 }
function show(label, name, digits) { if (name in value) printf "%-24s %." digits "f +- %.2g\n", label, value[name], error[name] }
END {
  print ""
  show("gamma, sampled", "gamma", 6)
  show("gamma, transfer matrices", "gamma_transfer", 11)
  show("gamma, published", "published_gamma", 4)
  split("sizes curve", fit, " ")
  for (k = 1; k <= 2; k++)
    if (value["p_" fit[k]] < 0.001) printf "Beware: the fit to the %s is poor, with chi2 = %.0f for %d degrees of freedom.\n", fit[k], value["chi2_" fit[k]], value["dof_" fit[k]]
}
