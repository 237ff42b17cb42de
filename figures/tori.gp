# How gamma on a torus approaches that of the largest. The band is the quoted error.
@HALF
stats '1.tsv' using 'sites' nooutput
largest = STATS_max
set logscale xy
set xrange [STATS_min / 2:2 * largest]
set yrange [error_gamma / 10:*]
set offsets 0, 0, graph 0.3, 0
set format y '10^{%T}'
set xtics 1, 8
unset mxtics
set xlabel 'sites of the torus'
set ylabel '|γ({/:Italic N}) − γ|'
set key top right width -3
size(unused) = abs(column('shift')) > error_gamma / 10 ? abs(column('shift')) : error_gamma / 10
plot error_gamma with filledcurves x1 fillcolor rgb '#e4e4e4' title 'error of γ', \
     '1.tsv' using (column('sites') < largest ? column('sites') : NaN):(size(0)): \
       (size(0) - column('error') > error_gamma / 10 ? size(0) - column('error') : error_gamma / 10): \
       (size(0) + column('error')) with yerrorbars linetype 1 title 'smaller tori', \
     '+' using (largest):(value_error_size > error_gamma / 10 ? value_error_size : error_gamma / 10) every ::0::0 \
       with points linetype 2 pointtype 11 pointsize 0.7 title 'bound on the largest'
