# p_L(g) against L, and the fitted crossings L(g).
eval canvas(15, 6)
stats '1.tsv' using 'side' nooutput
set logscale x
set xrange [0.97 * STATS_min:1.08 * STATS_max]
set xtics (4, 6, 10, 15, 20, 30, 50, 70, 100)
set yrange [0:1.12]
set ytics 0, 0.2, 1
set xlabel '{/:Italic L}'
set ylabel '{/:Italic p_L}({/:Italic g})'
unset key
set samples 600
side(g) = g < 8 ? STATS_min : g == 8 ? value_L_unshifted_9 : g > 18 ? 1.12 * STATS_max : value(sprintf('value_L_of_g_%d', g))
do for [g = 8:19] { set label sprintf(g == 8 ? '{/:Italic g} = %d' : '%d', g) at sqrt(side(g - 1) * side(g)), 1.08 center }
do for [g = 9:18] { set arrow from side(g), 0 to side(g), 1.12 nohead linecolor rgb grey linewidth 0.5 dashtype 3 back }
# Points at p = 0 are moved out of sight.
plot for [g = 8:19] '1.tsv' using 'side':(where('g', g, 'p')) smooth mcsplines linetype g % 3 + 1 linewidth 0.8, \
     for [g = 8:19] '' using 'side':(where('g', g, 'p') - (column('p') == 0)):'error' with yerrorbars linetype g % 3 + 1
