# The Binder cumulant near the transition, and how its crossings drift towards eps_c.
eval canvas(15, 11)
set multiplot layout 2, 2 margins 0.09, 0.98, 0.1, 0.98 spacing 0.12, 0.12
set offsets graph 0.03, graph 0.03, 0, 0
set autoscale xfix
set key bottom right
do for [d = 2:3] {
  file = sprintf('%d.tsv', d - 1)
  stats [*:*][*:*] file using 'size' nooutput
  sizes = STATS_max
  array side[sizes]
  do for [k = 1:sizes] {
    stats [*:*][*:*] file using (where('size', k, 'side')) name 'SIDE' nooutput
    side[k] = SIDE_max
  }
  critical = value(sprintf('value_eps_c_%dd', d))
  doubt = value(sprintf('error_eps_c_%dd', d))

  set object 1 rectangle from critical - doubt, graph 0 to critical + doubt, graph 1 back fillcolor rgb '#e4e4e4' fillstyle solid noborder
  set xlabel sprintf('ε,  {/:Italic d} = %d', d) offset 0, 0.5
  set ylabel '{/:Italic U}'
  set xtics d == 2 ? 0.4 : 0.05
  set format y '%.2f'
  set ytics 0.02
  plot for [k = 1:sizes] file using 'eps':(where('size', k, 'binder')):'error' \
         with yerrorlines linetype k linewidth 0.7 title sprintf('{/:Italic L} = %d', side[k])

  unset object 1
  set xlabel '1/{/:Italic L} of the smaller torus'
  set ylabel 'crossing in ε'
  set xtics 0.05
  set format y '%g'
  set ytics autofreq
  plot sprintf('%d.tsv', d + 1) using (1 / column('side')):'eps':'eps_err' with yerrorbars linetype 1 notitle, \
       '' using (0):(critical):(doubt) every ::0::0 with yerrorbars linetype 2 notitle, \
       '' using (0):(critical):('ε_c') every ::0::0 with labels left offset 0.8, 0 notitle
}
unset multiplot
