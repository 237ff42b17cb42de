# The mean time to coalescence along eps.
@HALF
set xrange [0:1.02]
set yrange [0:*]
set xlabel 'ε'
set ylabel 'steps per site'
plot '1.tsv' using 'eps':'sweeps':'error' with yerrorbars linetype 1 notitle
