# The series of rings and knots against the sampled gamma. On a regular net gamma_most is the tree's.
eval canvas(15, 7.4)
stats '1.tsv' using 'gamma' nooutput
nets = STATS_records
set multiplot

set margins at screen 0.1, at screen 0.44, at screen 0.17, at screen 0.97
set logscale xy
set format xy '10^{%T}'
set xrange [1e-6:1e-2]
set yrange [1e-6:1e-2]
set xlabel 'γ(tree) − γ, by the series'
set ylabel 'γ(tree) − γ, sampled'
plot x linecolor 'black' linewidth 0.6 notitle, \
     '1.tsv' using (column('gamma_most') - column('gamma_rings')):(column('gamma_most') - column('gamma')):'gamma_err' \
       with yerrorbars linetype 1 notitle

set margins at screen 0.66, at screen 0.98, at screen 0.17, at screen 0.97
unset logscale
unset ylabel
set format x '%g'
set autoscale x
set xtics 20
set yrange [nets - 0.4:-0.6]
set ytics noenhanced font ',10.5'
set yzeroaxis linecolor 'black' linewidth 0.6
set xlabel '10^5 × (series − sampled)'
plot '1.tsv' using (0):0:(1e5 * column('gamma_rings_err')):(0.35) with boxxyerror fillcolor rgb '#d8d8d8' fillstyle solid noborder notitle, \
     '' using (1e5 * (column('gamma_rings') - column('gamma'))):0:(1e5 * column('gamma_err')):ytic(strcol('net')) \
       with xerrorbars linetype 1 notitle
unset multiplot
