# Reads a study's DESIGN. Leaves what it chose as words NAME=VALUE, or with what=forecast as a sentence.

# The time follows from the pilot's, which is in its record.
function forecast(    record, line, field, seconds) {
  record = ARGV[1] ".record"
  while ((getline line <record) > 0) if (split(line, field, "\t") && field[1] == "milliseconds") seconds = field[2] / 1000
  seconds *= fact[1, "work"]
  return sprintf("Tori of %s sites; %d runs of %d sweeps at each of %d eps. In all about %s on %s cores.", sites, runs,
    said["sweeps"], split(fact[1, "eps"], field, ","), seconds < 100 ? sprintf("%.0f s", seconds + 0.5) : sprintf("%.0f min", seconds / 60), cores)
}

{
  words = words " sizes=" cell("side") ":" cell("runs")
  said["sweeps"] = cell("sweeps")
  said["largest"] = cell("side")
  said["cost"] = sprintf("%.0f", (40 + cell("sweeps")) * cell("sites") / cell("side") ^ fact[1, "dimension"])
  sites = sites (sites ? ", " : "") cell("sites")
  runs = cell("runs")
}

END {
  said["pattern"] = fact[1, "pattern"]
  said["panels"] = fact[1, "panels"]
  said["eps"] = fact[1, "eps"]
  for (key in said) words = words " " key "=" said[key]
  print (what == "forecast" ? forecast() : words)
}
