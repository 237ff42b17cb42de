#!/usr/bin/env bats
# A fresh Debian 13 that has only make and git, against the system that runs this test.
load ../support/trees

NEW=$BATS_FILE_TMPDIR/debian13

setup_file() {
  [ "$(id -u)" = 0 ] || { echo "This test needs root, for debootstrap and chroot." && false; }
  # shellcheck disable=SC2086 # MIRROR may be empty
  debootstrap --variant=minbase --include=make,git trixie "$NEW" ${MIRROR:-} 3>&-
  copy_sources "$NEW/project"
  inside 'git init -q && make deps && make paper PROFILE=quick && make figures/surface.png'
}

inside() { unshare -m "$ROOT/tests/debian13/enter" "$NEW" "$1" 3>&- 9>&-; }

@test "gcc and clang compile it without a warning" {
  # shellcheck disable=SC2016
  inside 'for cc in gcc clang; do make strict CC=$cc; done'
}

@test "the raw tables have their checksums, and the numbers are the committed ones" {
  inside 'make verify audit PROFILE=quick' | grep -x Verified.
}

@test "every figure looks as it does here" {
  enter_finished_run
  for figure in build/quick/figures/*.pdf; do
    [ "${figure##*/}" = pipeline.pdf ] || looks_the_same "$figure" "$NEW/project/$figure"
  done
  looks_the_same figures/surface.png "$NEW/project/figures/surface.png"
}

@test "the comparison of pictures catches boxes of the wrong width, and a lost curve" {
  enter_finished_run
  edit 's/(0.8)/(0.7)/' figures/surface.gp
  edit "s/linetype 2 dashtype 2/linecolor 'white'/" figures/slope.gp
  for figure in build/quick/figures/{surface,slope}.pdf; do
    quick "$figure"
    run looks_the_same {.,"$REFERENCE"}/"$figure"
    [ "$status" = 1 ]
  done
}

@test "the tests pass" {
  inside 'make test'
}

# Blurred, so that a letter may move by a hair, the two differ clearly in under 0.3% of their area.
looks_the_same() {
  for side in 1 2; do
    picture=${!side}
    if [[ $picture == *.pdf ]]; then pdftoppm -r 150 -png -singlefile "$picture" $side; else cp "$picture" $side.png; fi
    convert $side.png -resize '600x600!' -blur 0x2 $side.png
  done
  pixels=$(compare -metric AE -fuzz 6% 1.png 2.png null: 2>&1) || :
  echo "$1: $pixels of 360000 pixels differ"
  [ "${pixels%% *}" -lt 1080 ]
}
