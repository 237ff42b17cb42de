# TABLE...: each row of a table of results as two variables for gnuplot, value_NAME and error_NAME.

BEGIN { FS = "\t" }
FNR == 1 { results = 0 }
$0 == "# table: results" { results = 1 }
results && $1 ~ /^[A-Za-z0-9_]+$/ && $1 != "name" { printf "value_%s = %.15e; error_%s = %e\n", $1, $2, $1, $3 }
