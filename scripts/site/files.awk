# STEPS: the files behind these steps that exist: outputs, records, inputs and sources.

function offer(path,    line) {
  if (offered[path]++) return
  if ((getline line <path) >= 0) print path
  close(path)
}

BEGIN { FS = "\t" }
{
  offer($1)
  if (!load($1)) next
  offer($1 ".record")
  for (k = 1; k <= inputs[$1]; k++) offer(input[$1, k])
  for (k = 1; k <= sources[$1]; k++) offer(source[$1, k])
}
