# The noise of one sample of d ln Z / d eps, in the two parametrisations.
@HALF
set xrange [0:1.02]
set yrange [0:*]
set xlabel 'ε'
set ylabel 'standard deviation'
set key top center
plot '1.tsv' using 'eps':(among('path', 'temperature', 'noise')):'error' with yerrorlines linetype 2 dashtype 2 title '{/:Italic h} / (1 − ε)', \
     '' using 'eps':(among('path', 'defects', 'noise')):'error' with yerrorlines linetype 1 title '{/:Italic m} / ε'
