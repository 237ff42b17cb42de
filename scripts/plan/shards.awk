# Reads PROGRAMS, the paths of the FINISHED shards, and the STEPS from steps.awk.
# Leaves the same steps, but that a dataset is the merge of its shards, FOLDER/first-count.tsv.
# Only shards have a cost, in milliseconds. It sizes them and estimates the time left; no result
# depends on it.

BEGIN {
  FS = OFS = "\t"
  SETUP_SITES = 64  # what a sample costs besides its sites
  MOST_SHARDS = 400 # or the merge would not fit in one command line
  LANES = 16        # runs that go side by side, and cost no more than one
}

# Rough nanoseconds for one sample, or one run, at every eps. It takes a cell to have one site, and
# `cost:`, which is `per_site` here, makes up for more.
function sample_cost(command, per_site,    lattice, side, axes, k, sites, sweeps, critical, values, eps) {
  if (option(command, "--error") != "") return 3e8 + 0.03 / option(command, "--error") ^ 2 # a net of an atlas
  if (command ~ /-heights /) return per_site
  lattice = option(command, "--lattice")
  sub(/.*:/, "", lattice)
  axes = split(lattice, side, "x")
  sites = axes ? 1 : 1000
  for (k = 1; k <= axes; k++) sites *= side[k]
  sweeps = option(command, "--sweeps")
  critical = option(command, "--width") != ""
  if (per_site == "") per_site = sweeps == "" ? axes * axes + 1 : 40 + sweeps * (critical ? 0.2 : 1)
  values = critical ? 5 : split(option(command, "--eps"), eps, ",")
  return per_site * (SETUP_SITES + sites) * (values ? values : 1)
}

# The largest of 1, 2, 5, 10, 20, ... samples that takes at most SHARD seconds.
function shard_size(samples, cost,    size, fits) {
  fits = 1e9 * ENVIRON["SHARD"] / cost
  for (size = 1; 10 * size <= fits;) size *= 10
  size *= 5 * size <= fits ? 5 : 2 * size <= fits ? 2 : 1
  while (MOST_SHARDS * size < samples) size *= 2
  return size
}

# Finished shards keep their bounds, so that asking for more samples computes only the new ones.
function longest_finished(start, most,    count, k, longest) {
  for (k = split(finished[start], count, " "); k > 0; k--)
    if (count[k] + 0 <= most && count[k] + 0 > longest) longest = count[k] + 0
  return longest
}

function split_dataset(output, command, samples,    folder, cost, unit, size, first, count, shard, shards) {
  folder = ENVIRON["DATA"] "/shards" substr(output, length(ENVIRON["DATA"]) + 1)
  sub(/[.]tsv$/, "", folder)
  if (command !~ / --seed[ =]/) command = command " --seed " ENVIRON["SEED"]
  cost = sample_cost(command, $3)
  unit = option(command, "--sweeps") == "" && command !~ /-heights / ? 1 : LANES
  size = unit * shard_size(samples / unit, cost * unit)
  for (first = 0; first < samples + 0; first += count) {
    count = longest_finished(sprintf("%s/%.0f", folder, first), samples - first)
    if (!count) count = size - first % size
    if (first + count > samples + 0) count = samples - first
    shard = sprintf("%s/%.0f-%.0f.tsv", folder, first, count)
    print shard, "shard", sprintf("%.0f", 1 + cost * count / 1e6), $4,
      sprintf("%s --first %.0f --samples %.0f", command, first, count), $6, $7
    shards = join(shards, shard)
  }
  print output, "dataset", 0, shards, ENVIRON["BIN"] "/corrugate-merge --samples " samples " " shards, merge_sources
}

FILENAME == ARGV[1] && $1 == "merge" { merge_sources = $2 OFS $3 }
FILENAME == ARGV[2] && match($0, /\/[0-9]+-[0-9]+[.]tsv$/) {
  split(substr($0, RSTART + 1), bound, /[-.]/)
  start = substr($0, 1, RSTART) bound[1]
  finished[start] = join(finished[start], bound[2])
}
FILENAME == ARGV[3] {
  if ($2 == "dataset") split_dataset($1, $5, $8)
  else print $1, $2, 0, $4, $5, $6, $7
}
