# With judge.awk: why the step that makes `output` is not current, in one line that may be empty,
# and then the signature that its next record will have.
END {
  print why_not_current(output, reworded)
  print signature(output)
}
