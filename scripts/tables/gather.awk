# Reads RESULTS..., and leaves one table of all the named numbers.

BEGIN { head("results", "# column error: one standard error; 0 if the number is exact\nname\tvalue\terror") }
seen[$1]++ { fail(FILENAME ": " $1 " is defined twice") }
{ print }
