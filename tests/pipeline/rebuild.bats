#!/usr/bin/env bats
load ../support/trees
bats_require_minimum_version 1.5.0

setup() { enter_finished_run; }

@test "touching every file, or switching branches and back, reruns nothing" {
  git checkout -q -b other
  echo >>code/surface/fast.c
  commit -am other
  git checkout -q -
  find . -type f -exec touch {} +
  run -0 quick paper
  [ -z "$(made)" ]
}

@test "editing the text, a plot or a fit reruns only what follows from it" {
  echo % >>paper/model.tex
  run -0 quick paper
  [ "$(made)" = paper-draft.pdf ]
  echo 'set title "x"' >>figures/style.gp
  echo '/* x */' >>code/programs/fit-gauss.c
  run -0 quick paper
  [ "$(made | grep -v pdf$ | xargs)" = "data/gauss-bins.tsv data/gauss-results.tsv data/pipeline.tsv" ]
  [[ $output == *"gauss-bins.tsv: remade (source code/programs/fit-gauss.c changed)"* ]]
}

@test "an edit that comes with an old date is still compiled" {
  sed -i 's/"gauss_side"/"gauss_edge"/' code/programs/fit-gauss.c
  touch -d 2001-01-01 code/programs/fit-gauss.c
  quick "$DATA"/gauss-results.tsv
  grep -q gauss_edge "$DATA"/gauss-results.tsv
}

@test "a changed parameter reruns what depends on it, and says why" {
  run -0 quick paper BEADS=10x6
  [ "$(made | xargs)" = "data/appendix.tex data/beads.tsv data/macros.tex data/parameters.tsv data/pipeline.tsv figures/beads.pdf figures/pipeline.pdf paper-draft.pdf" ]
  [[ $output == *"beads.tsv: remade (the command changed, from --beads 12x6 to --beads 10x6)"* ]]
}

@test "asking for more samples computes only the new ones, and gives the bytes of one run" {
  run -0 quick "$DATA"/sweep-8x8.tsv SAMPLES=555
  [ "$(made | xargs)" = "data/shards/sweep-8x8/400-155.tsv data/sweep-8x8.tsv" ]
  eps=$(sed -n 's/^EPS *:= //p' data/parameters.mk)
  build/bin/corrugate-sweep --lattice 8x8 --eps "$eps" --samples 555 --histogram | cmp - "$DATA"/sweep-8x8.tsv
}

@test "going back to an earlier seed, source or profile resamples nothing" {
  quick "$DATA"/sweep-8x8.tsv SEED=2
  echo >>code/surface/fast.c
  quick "$DATA"/sweep-8x8.tsv
  git checkout -q code
  clean_make data/sweep-16x16.tsv SAMPLES=20
  run -0 quick paper RUN=false
  cmp "$PDF" "$REFERENCE/$PDF"
  clean_make data/sweep-16x16.tsv SAMPLES=20 RUN=false
}
