#!/usr/bin/env bats
# The lock, where flock fails as it does on Lustre.
load ../support/trees
bats_require_minimum_version 1.5.0

setup() {
  copy_sources "$BATS_TEST_TMPDIR/tree"
  cd "$BATS_TEST_TMPDIR/tree" || return
  mkdir ../path
  printf '#!/bin/sh\necho "flock: 9: Function not implemented" >&2\nexit 65\n' >../path/flock
  chmod +x ../path/flock
  PATH=$BATS_TEST_TMPDIR/path:$PATH
}

lock() { scripts/entry/lock "$@" 3>&- 9>&-; }

@test "a lone run goes ahead in silence, passes on its status, and leaves no lock" {
  run -0 clean_make clean
  [[ $output != *Another* && $output != *flock* ]]
  run -7 lock sh -c 'exit 7'
  [ ! -e .lock.d ]
}

@test "runs take turns" {
  # The first to hold the lock keeps it until another has said that it waits.
  for k in 1 2 3; do
    lock sh -c 'mkdir busy && until grep -q Another ./*.log; do sleep 0.1; done && rmdir busy && echo >>finished' 2>"$k.log" &
  done
  wait
  [ "$(wc -l <finished)" = 3 ]
  grep -q 'Another run is working' ./*.log
}

@test "the lock of a killed run is taken over" {
  # shellcheck disable=SC2016
  run lock sh -c 'kill -9 $PPID'
  [ -d .lock.d ]
  run -0 lock true
  [ -z "$output" ]
}

# shellcheck disable=SC2016
@test "a run on another host is waited for while it lives, and no longer" {
  mkdir .lock.d
  echo >.lock.d/1@elsewhere
  # Each second that the lock sleeps is one beat of the other run, which dies after the eighth.
  printf '#!/bin/sh\n[ "$1" = 1 ] || exec %s "$1"\n' "$(command -v sleep)" >../path/sleep
  echo 'if [ "$(wc -l <.lock.d/1@elsewhere)" -lt 8 ]; then echo beat >>.lock.d/1@elsewhere; else touch died; fi' >>../path/sleep
  chmod +x ../path/sleep
  CORRUGATE_LOCK_PATIENCE=2 run -0 lock test -e died
  [[ $output == *1@elsewhere* ]]
}
