# gamma of each net against its coordination, beside the tree. The errors are far smaller than the points.
eval canvas(15, 11)
stats '1.tsv' using 'coordination' nooutput
step = (STATS_max - STATS_min + 2) / 30
set xrange [STATS_min - 0.5:STATS_max + 6 * step]
set offsets 0, 0, graph 0.03, graph 0.03
set xlabel 'mean number of neighbours {/:Italic z}'
set ylabel 'γ'
set format y '%.2f'
set key bottom right
plot '2.tsv' using 'z':'gamma' with lines linecolor 'black' linewidth 0.8 title 'tree with {/:Italic z} at every site', \
     '1.tsv' using 'coordination':'gamma':(step):(column('label') - column('gamma')) with vectors nohead linecolor rgb grey linewidth 0.4 notitle, \
     '' using 'coordination':'gamma' with points linetype 1 pointsize (STATS_records > 100 ? 0.2 : 0.45) title 'nets', \
     '' using (column('coordination') + step):'label':'net' with labels left noenhanced offset 0.2, 0 font ',11' notitle
