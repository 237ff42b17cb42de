# Estimates by annealing, less the exact values.
@HALF
stats '1.tsv' using 'exact' nooutput
set yrange [STATS_records - 0.5:-0.5]
set xlabel '100 × (estimated − exact ln {/:Italic e})' offset -2, 0
set yzeroaxis linecolor 'black' linewidth 0.6
set ytics noenhanced font ',10'
set xtics 2
set offsets 0.2, 0.2, 0, 0
plot '1.tsv' using (100 * (column('estimate') - column('exact'))):0:(100 * column('error')):ytic(strcol('graph')) \
       with xerrorbars linetype 1 notitle
