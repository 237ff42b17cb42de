# The approach to the infinite lattice at the first, middle and last eps.
@HALF
stats '1.tsv' using 'point' nooutput
array point[3] = [1, ceil(STATS_max / 2), STATS_max]
array eps[3]
do for [k = 1:3] {
  stats '1.tsv' using (where('point', point[k], 'eps')) nooutput
  eps[k] = STATS_max
}
set xlabel '1/{/:Italic L}'
set ylabel '{/:Italic f} ′(ε; {/:Italic L}) − {/:Italic f} ′(ε)'
set autoscale xfix
stats '1.tsv' using 'inverse' nooutput
set xtics 0, STATS_max > 0.2 ? 0.1 : STATS_max > 0.1 ? 0.04 : STATS_max > 0.04 ? 0.02 : 0.01
set key top left
plot for [k = 1:3] '1.tsv' using 'inverse':(strcol('kind') eq 'curve' ? where('point', point[k], 'fit') : NaN) \
       with lines linetype k dashtype k linewidth 0.9 notitle, \
     for [k = 1:3] '' using 'inverse':(where('point', point[k], 'excess')):'error' \
       with yerrorbars linetype k title sprintf('ε = %.3g', eps[k])
