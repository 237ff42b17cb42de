# Reads the plan in $PLAN and, through records.awk, its records. Leaves for pages.awk and crate.awk
#   output[1..steps], kind[output]  the steps that the site shows
#   stale[output]                   why one is not current
#   file[1..files], present[file]   the outputs, records, inputs and sources that exist
#   unshown[file]                   the rest of the project, which only the crate has
#   sum_now[source]                 its SHA-256 today
#   title                           of the site

function offer(path,    line) {
  if (offered[path]++) return
  if ((getline line <path) >= 0) present[file[++files] = path]
  close(path)
}

function add_step(path, its_kind,    k) {
  output[++steps] = path
  kind[path] = its_kind
  offer(path)
  if (!load(path)) return
  offer(path ".record")
  for (k = 1; k <= inputs[path]; k++) offer(input[path, k])
  for (k = 1; k <= sources[path]; k++) offer(source[path, k])
}

# What cannot be told is not current.
function is_current(path) { return (path in kind) && !(path in stale) }

function read_plan(plan) {
  FS = "\t"
  while ((getline <(plan "/sources")) > 0) sum_now[$1] = $2
  while ((getline <(plan "/shown")) > 0) add_step($1, is_graph($1) ? "shard" : $2)
  while ((getline <(plan "/project")) > 0) if (!($0 in offered)) { unshown[$0]; offer($0) }
  while ((getline <(plan "/findings")) > 0) if ($1 == "stale") stale[$2] = $3
}

BEGIN {
  title = ENVIRON["STUDY"] ? "The study " ENVIRON["STUDY_NAME"] : "Corrugated surfaces, counted again: the evidence"
  read_plan(ENVIRON["PLAN"])
}
