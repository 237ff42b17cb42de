# Beads on threads: between two beads of a thread lies one of each neighbouring thread.
eval canvas(7.9, 6.4)
unset key
unset xtics
set border 2
set ytics 0, 0.5, 1
set yrange [-0.02:1.02]
stats [*:*][*:*] '1.tsv' using 'x0':'x1' nooutput
set xrange [-1:STATS_max_x + 0.5]
plot '1.tsv' using (where('x1', 0, 'x0')):(0):(0):(1) with vectors nohead linecolor rgb grey linewidth 0.4, \
     for [odd = 0:1] '' using (int(column('x0')) % 2 == odd ? column('x0') : NaN):'height' \
       with points linetype odd + 1 pointtype 7 - odd pointsize 0.35
