# The mean of 1/Z over random orders, against the exact number of acyclic orientations.
@HALF
stats '1.tsv' using 'exact' nooutput
set xrange [-0.5:STATS_records - 0.5]
set ylabel 'estimated − exact, in percent'
set xzeroaxis linecolor 'black' linewidth 0.6
set xtics noenhanced
set bmargin 3
plot '1.tsv' using 0:(100 * (column('estimate') / column('exact') - 1)):(100 * column('error') / column('exact')): \
       xtic(sprintf("%s\n%d", strcol('graph'), column('exact'))) with yerrorbars linetype 1 notitle
