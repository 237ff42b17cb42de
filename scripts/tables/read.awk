# Goes before each script for tables. Reads the heads of the tables, and passes on only their rows.
# Leaves table (which file, from 1), fact[table, key], and cell(name) for the current row.
# A script's first line names the tables that it reads, and what it leaves on standard output.

function cell(name) {
  if (!((table, name) in column)) fail(FILENAME ": no column " name)
  return $column[table, name]
}
function fail(message) {
  print message >"/dev/stderr"
  failed = 1
  exit 1
}
function head(kind, columns) { printf "# format: corrugate 1\n# table: %s\n%s\n", kind, columns }
function result(name, value, error) { printf "%s\t%.15g\t%.3g\n", name, value, error }
function abs(x) { return x < 0 ? -x : x }

BEGIN { FS = OFS = "\t" }
FNR == 1 { table++; named = 0 }
/^#/ { colon = index($0, ": "); fact[table, substr($0, 3, colon - 3)] = substr($0, colon + 2); next }
!named++ { for (k = 1; k <= NF; k++) column[table, $k] = k; next }
END { if (failed) exit 1 }
