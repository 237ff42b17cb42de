#!/usr/bin/env bats
load ../support/programs

@test "every program answers --help and --version, and refuses an unknown option" {
  for program in "$(dirname "$(command -v corrugate-sweep)")"/corrugate-*; do
    "$program" --help | grep -q "^Usage: ${program##*/} "
    "$program" --version | grep -qE "^${program##*/} [0-9]+\.[0-9]+\.[0-9]+$"
    refuses 2 "unknown option --nonsense" "$program" --nonsense
  done
}

@test "a bad number is refused by name" {
  for eps in -1 nan inf 1,5x '' 1,,2 1/0 2e6; do
    refuses 2 "--eps: '" corrugate-sweep --lattice 4x4 --eps "$eps" --samples 1
  done
  refuses 2 "'1.0' is given twice" corrugate-sweep --lattice 4x4 --eps 1,1.0 --samples 1
  for samples in 0 -1 1.5 ten 99999999999999999999; do
    refuses 2 "--samples: '$samples'" corrugate-coalesce --lattice 4x4 --eps 1 --samples "$samples"
  done
  refuses 2 "--eps is required" corrugate-sweep --lattice 4x4 --samples 1
  refuses 2 "--seed needs a value" corrugate-sample --lattice 4x4 --seed
  refuses 2 "--error: '0'" corrugate-count --lattice 4x4 --error 0
  refuses 2 "exclude each other" corrugate-count --lattice 4x4 --error 1 --exact
  refuses 2 "--sampler: 'slow'" corrugate-sweep --lattice 4x4 --eps 1 --samples 1 --sampler slow
}

@test "a bad graph is refused with the reason" {
  refuses 2 "side 5 is odd" corrugate-sample --lattice 4x5 --periodic
  refuses 2 "past the limit" corrugate-sample --lattice 100000x100000
  refuses 2 "row 2 is longer" corrugate-count --skew 2,3
  refuses 2 "exactly one graph" corrugate-count
  refuses 2 "exactly one graph" corrugate-count --lattice 2 --beads 2x2
  refuses 2 "--periodic goes with --lattice" corrugate-count --skew 2,2 --periodic
  refuses 2 "use --sampler article" corrugate-sweep --skew 2,2 --eps 1 --samples 1 --sampler fast
  refuses 1 "nowhere: No such file" corrugate-count nowhere
  refuses 1 "Is a directory" corrugate-count .
  refuses 1 "CORRUGATE_ISA=mmx" env CORRUGATE_ISA=mmx corrugate-sweep --lattice 4x4 --eps 1 --samples 1
}

@test "a run that cannot coalesce fails, and prints no sample" {
  refuses 1 "budget of 500 sweeps; raise --budget" corrugate-sweep --lattice 16x16 --periodic --eps 0.1,100 --samples 4 --budget 500
  refuses 1 "raise --budget" corrugate-coalesce --lattice 16x16 --eps 1 --samples 4 --budget 3
  refuses 1 "raise --budget" corrugate-sample --skew 9,9,9/1 --budget 3
}

@test "a full disk is a failure" {
  [ -w /dev/full ] || skip "there is no /dev/full"
  run bash -c 'corrugate-count --lattice 2x2 >/dev/full'
  [ "$status" = 1 ]
  [[ $output == *"cannot write the output"* ]]
}
