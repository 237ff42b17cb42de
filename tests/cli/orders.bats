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

@test "graphs that split are ranked, counted and oriented part by part" {
  seq 99999 | awk '{ print $1, $1 + 1 }' >chain
  [ "$(corrugate-ranks chain --exact --memory 1 | tail -n 1)" = $'100000\t100000\t0' ]
  seq 3000 | sed 's/^/hub /' >star
  [ "$(corrugate-ranks star --exact --memory 1 | tail -n 1)" = $'3000\t1501.5\t0' ]
  head -n 30 star | corrugate-ranks - --exact --table ranks | grep -qx $'30\t31\t0.03333333333\t0'
  seq 2 1023 | awk '{ print int($1 / 2), $1 }' >tree
  [[ $(corrugate-orientations tree --exact | cell count) == 4494232837*4304 ]] # 2^1022

  # A ladder, which is quick to count and slow to anneal, beside a grid, which is the reverse.
  { seq 99 | awk '{ print "a" $1, "a" $1 + 1; print "b" $1, "b" $1 + 1; print "a" $1, "b" $1 }'; echo a100 b100; } >ladder
  awk 'BEGIN { for (k = 0; k < 256; k++) for (step = 1; step < 17; step += 15) if (step == 1 ? k % 16 < 15 : k < 240)
    print (k + int(k / 16)) % 2 ? k + step " " k : k " " k + step }' | cat - ladder | corrugate-count - >both
  near "$(cell log_count <both)" "$(corrugate-count ladder --exact | cell log_count | awk '{ for (k = 1; k <= 256; k++) $1 += log(1 + 200 / k); print $1 + 1031.4 }')" 0.3
}

@test "all parts share one limit, and a fixed limit advises no more memory" {
  for part in $(seq 400); do
    awk -v p="$part" 'BEGIN { for (i = 0; i < 19; i++) for (j = 0; j < 7; j++) print p "a" i, p "b" (i + j * j * j) % 19 }'
  done >parts
  grep '^1a' parts | corrugate-count - --exact --memory 4 >/dev/null
  refuses 1 "raise --memory" corrugate-count parts --exact --memory 4
  refuses 1 "estimate the count" corrugate-count --skew 128^128/64^64 --exact --memory 1
  refuses 1 "4096 vertices, and one has 10000; estimate" corrugate-count --lattice 100x100 --exact
  refuses 1 "below 1e-05" corrugate-count --lattice 3x3 --error 5e-6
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
