# Staggered order and coalescence time against L, in two and three dimensions. Flat means one phase.
eval canvas(15, 11)
set logscale xy
set multiplot layout 2, 2 margins 0.09, 0.86, 0.1, 0.98 spacing 0.1, 0.11
do for [d = 2:3] {
  file = sprintf('%d.tsv', d - 1)
  unset logscale
  set autoscale
  stats file using 'point':'side' nooutput
  points = STATS_max_x
  array eps[points]
  do for [k = 1:points] {
    stats file using (where('point', k, 'eps')) name 'EPS' nooutput
    eps[k] = EPS_max
  }
  set logscale xy
  set xrange [STATS_min_y / 1.15:STATS_max_y * 1.15]
  set xtics (4, 8, 16, 32, 64, 128, 256)
  set xlabel sprintf('{/:Italic L},  {/:Italic d} = %d', d) offset 0, 0.5
  do for [name in 'order time'] {
    if (name eq 'order') {
      set ylabel '⟨|{/:Italic s}|⟩ / √{/:Italic N}'
      set format y '%g'
      set yrange [0.15:10]
      set ytics (0.2, 0.5, 1, 2, 5, 10)
      unset key
    } else {
      set ylabel 'sweeps / ln {/:Italic N}'
      set format y '10^{%T}'
      set autoscale y
      set ytics autofreq
      set key at graph 1.02, 1 left top invert
    }
    plot for [k = 1:points] file using 'side':(where('point', k, name)):(column(name . '_err')) \
           with yerrorlines linetype k linewidth 0.8 title sprintf('ε = %g', eps[k])
  }
}
unset multiplot
