# A dataset is sampled in shards, FOLDER/first-count.tsv, which are then merged. The costs here only
# size the shards and estimate the time left; no result depends on them.

BEGIN {
  SETUP_SITES = 64  # what a sample costs besides its sites
  MOST_SHARDS = 400 # or the merge would not fit in one command line
  LANES = 16        # runs that go side by side, and cost no more than one
}

# As if each cell had one site. `cost:` makes up for more.
function sites_of(arguments,    lattice, side, k, sites) {
  lattice = option(arguments, "--lattice")
  sub(/.*:/, "", lattice)
  axes = split(lattice, side, "x")
  sites = axes ? 1 : 1000
  for (k = 1; k <= axes; k++) sites *= side[k]
  return sites
}

# Rough nanoseconds for one sample, or one run, at every eps.
function sample_cost(p, arguments,    sites, per_site, sweeps, values, eps) {
  sites = sites_of(arguments)
  sweeps = option(arguments, "--sweeps")
  per_site = sweeps == "" ? axes * axes + 1 : 40 + sweeps * (option(arguments, "--width") == "" ? 1 : 0.2)
  if (clause[p, "cost"] != "") per_site = clause[p, "cost"]
  values = option(arguments, "--width") == "" ? split(option(arguments, "--eps"), eps, ",") : 5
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

function read_finished_shards(list,    path, bound) {
  while ((getline path <list) > 0)
    if (match(path, /\/[0-9]+-[0-9]+[.]tsv$/)) {
      split(substr(path, RSTART + 1), bound, /[-.]/)
      finished[substr(path, 1, RSTART) bound[1]] = join(finished[substr(path, 1, RSTART) bound[1]], bound[2])
    }
}

# Finished shards keep their bounds, so that asking for more samples computes only the new ones.
function longest_finished(start, most,    count, k, longest) {
  for (k = split(finished[start], count, " "); k > 0; k--)
    if (count[k] + 0 <= most && count[k] + 0 > longest) longest = count[k] + 0
  return longest
}

function plan_dataset(p, program, arguments, inputs, sources,    samples, cost, unit, size, first, count, start, shards) {
  samples = clause[p, "samples"]
  if (samples !~ /^[1-9][0-9]*$/) refuse(title(p), "it needs samples: and a whole number")
  if (clause[p, "cost"] != "" && !(clause[p, "cost"] + 0 > 0)) refuse(title(p), "cost: needs a positive number")
  cost = sample_cost(p, arguments)
  unit = option(arguments, "--sweeps") == "" ? 1 : LANES
  size = unit * shard_size(samples / unit, cost * unit)
  for (first = 0; first < samples + 0; first += count) {
    start = sprintf("%s/shards/%s/%.0f", ENVIRON["DATA"], name[p], first)
    count = longest_finished(start, samples - first)
    if (!count) count = size - first % size
    if (first + count > samples + 0) count = samples - first
    add_program_step(sprintf("%s-%.0f.tsv", start, count), "shard", program,
                     sprintf("%s --seed %s --first %.0f --samples %.0f", arguments, ENVIRON["SEED"], first, count),
                     inputs, sources)
    cost_of[steps] = 1 + cost * count / 1e6 # in milliseconds
    shards = join(shards, output_of[steps])
  }
  add_program_step(path_of(p), "dataset", "merge", "--samples " samples " " shards, shards, "")
}
