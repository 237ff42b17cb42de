# FINDINGS FILES STEPS: reads the state of the run, and writes every page.

BEGIN {
  FS = "\t"
  claims = ENVIRON["DATA"] "/claims.tsv"
  title = ENVIRON["STUDY"] ? "The study " ENVIRON["STUDY_NAME"] : "Corrugated surfaces, counted again: the evidence"
  while ((getline line <(work "/sources")) > 0) {
    split(line, word, "\t")
    sum_now[word[1]] = word[2]
  }
}
FILENAME ~ /\/findings$/ && $1 == "stale" { stale[$2] = $3 }
FILENAME ~ /\/files$/ { present[file[++files] = $0] }
FILENAME ~ /\/steps$/ {
  output[++steps] = $1
  kind[$1] = $2 == "shard" || is_graph($1) ? "shard" : $2
  group[$1] = family($1)
}

END {
  for (s = 1; s <= steps; s++) if (has_page(output[s])) step_page(output[s])
  for (f = 1; f <= files; f++) if (!(file[f] in kind) && has_page(file[f])) file_page(file[f])
  index_page()
  numbers_page()
  if (claims in present) claims_page()
  pipeline_page()
  write_crate()
}
