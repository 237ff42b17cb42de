# What the surface is like: the density of a minimum's height on each kind of site, and the correlation.
eval canvas(15, 6.6)
set multiplot layout 1, 2
array name[8]
note(unused) = strcol('kind') eq 'kind' ? NaN : (name[int(column('kind'))] = strcol('sites'), column('kind'))
stats '1.tsv' using (note(0)) nooutput
set xlabel 'height of a minimum'
set ylabel 'density'
set xrange [0:1]
set yrange [0:*]
set key top right font ',10' title 'sites 1, 2, … bonds away' font ',10'
plot for [k = 1:int(STATS_max)] '1.tsv' using 'height':(where('kind', k, 'density')):'error' \
       with yerrorlines linetype k linewidth 0.7 dashtype 1 + k / 7 title name[k] noenhanced

set xlabel 'distance in bonds'
set ylabel 'correlation of the heights'
set xrange [-0.3:*]
set xtics 1
set offsets 0, 0.3, 0, 0
set logscale y
set format y '10^{%T}'
stats [*:*][*:*] '2.tsv' using 'error' nooutput
least = STATS_max / 10
set yrange [least:1.5]
set key top right font ',12.5' notitle
above(x) = x > least ? x : least
plot '2.tsv' using 'distance':'decay' with lines linecolor 'black' linewidth 0.7 dashtype 2 \
       title sprintf('decay length %.3f ± %.3f', value_decay_length, error_decay_length), \
     '' using 'distance':(above(column('correlation'))):(above(column('correlation') - column('error'))): \
       (above(column('correlation') + column('error'))) with yerrorbars linetype 1 notitle
unset multiplot
