#!/bin/sh
# $PLAN/progress begins with the time at which the run started, and the cost of the shards that it
# may have to make. A line follows for each that is made, or kept after all.

# progress NOW: sets $progress to how far the run has come, as in " 42%, 1:05 left".
progress() {
  made=0
  {
    read -r started total
    left=$total
    while read -r shard_cost fate; do
      left=$((left - shard_cost))
      [ "$fate" = kept ] || made=$((made + shard_cost))
    done
  } <"$PLAN/progress"
  percent=$((left > 0 ? 100 * (total - left) / total : 100))
  progress="  $percent%"
  progress=${progress#"${progress%????}"}

  # The first fiftieth says too little about the rest.
  [ $((1000 * left)) -gt "$total" ] && [ $((50 * made)) -gt "$left" ] || return 0
  seconds=$((($1 / 1000 - started) * left / made))
  progress="$progress, $((seconds / 60)):$((seconds % 60 / 10))$((seconds % 10)) left"
}
