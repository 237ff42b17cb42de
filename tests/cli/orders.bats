#!/usr/bin/env bats
# What people ask of an order: ranks, lists and orientations.
load ../support/programs

@test "ranks are exact when that is quick, in each of the tables" {
  printf 'a b\na c\nc d\n' >plan
  [ "$(corrugate-ranks plan | grep -v '^#' | xargs)" = "vertex mean_rank mean_rank_err a 1 0 b 3 0 c 2.333333333 0 d 3.666666667 0" ]
  corrugate-ranks plan --table pairs | grep -qx $'c\tb\t0.6666666667\t0'
  corrugate-ranks plan --table ranks | grep -qx $'d\t4\t0.6666666667\t0'
  refuses 2 "means|ranks|pairs" corrugate-ranks plan --table mean
}

@test "ranks fall back on ratios of counts, and then on samples" {
  corrugate-ranks --lattice 60 --memory 8 >ratios
  grep -qx '# method: ratios-of-counts' ratios
  near "$(cell mean_rank <ratios | awk '{ sum += $1 } END { printf "%.9f", sum }')" 1830 1e-6
  corrugate-ranks --lattice 12x12 --memory 1 >sampled 2>note
  grep -q estimating note
  OMP_NUM_THREADS=1 corrugate-ranks --lattice 12x12 --samples 2000 | cmp - sampled
  refuses 1 "--samples" corrugate-ranks --lattice 12x12 --exact --memory 1
  refuses 1 "limited to 4096 vertices" corrugate-ranks --lattice 100x100 --table pairs
}

@test "all orders are listed by their labels, and a limit says that it cut the list" {
  printf 'a b\na c\nc d\n' >plan
  [ "$(corrugate-sample plan --all --order | rows | tr -d '\t' | sort | xargs)" = "abcd acbd acdb" ]
  corrugate-sample --lattice 9x9 --all --limit 5 >five 2>note
  [ "$(rows <five | sort -u | wc -l)" = 5 ]
  grep -q 'there are more' note
}

@test "a sample that is out of reach is refused, with advice: by its depth alone, before any sweep" {
  refuses 1 "--budget" corrugate-sample --skew 1000^1000/1
  grep -q 'with a chain of 1997 vertices' refused.err
  refuses 1 "did not coalesce within the budget of 200" corrugate-sample --skew 30^30/1 --budget 200
}

@test "a long run says what it is doing" {
  mkfifo slow
  corrugate-count slow 2>said >count &
  until [ -s said ] || ! kill -0 $!; do sleep 0.2; done
  echo 'a b' >slow
  wait $!
  grep -q 'reading\|working' said
}

@test "orientations of a large grid are exact, or estimated with an error" {
  [ "$(corrugate-orientations --lattice 5x5 | cell count)" = 128091434266 ]
  corrugate-orientations --lattice 10x10 --samples 20000 >estimate
  near "$(cell count <estimate)" 2.7719972687e49 "$(cell count_err <estimate | awk '{ print 4 * $1 }')"
  [ "$(corrugate-orientations --lattice 2x2 --samples 1000 | cell method)" = random-orders ]
}
