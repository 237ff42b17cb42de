#!/usr/bin/env bats
load ../support/trees

@test "two Slurm nodes, with one job killed, end in the local bytes" {
  [ "$(id -u)" = 0 ] || { echo "This test needs root, for a network namespace and the daemons." && false; }
  enter_finished_run
  forget_samples
  env -i PATH="$PATH" HOME="$HOME" unshare -n tests/slurm/cluster "$BATS_TEST_TMPDIR/slurm" tests/slurm/resume 3>&- 9>&-
  [ "$(grep -c 'not made, because this failed: srun' first.log)" = 1 ]
  [ "$(sort -u nodes | xargs)" = "node1 node2" ]
  # Each shard ran once, and the killed one twice.
  [ "$(wc -l <nodes)" = $(($(find "$DATA/shards" -name '*.tsv' | wc -l) + 1)) ]
  raw_tables_match
  cmp "$PDF" "$REFERENCE/$PDF"
}
