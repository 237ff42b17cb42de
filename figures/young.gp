# A large tableau, in ten bands of rank.
eval canvas(7.6, 6.4)
@BARE
set rmargin 7
stats '1.tsv' using 'rank' nooutput
set autoscale fix
set cbrange [0:STATS_max]
set palette maxcolors 10
set colorbox vertical user origin 0.85, 0.05 size 0.03, 0.9
set cbtics (1, STATS_max / 2, STATS_max)
plot '1.tsv' using 'x1':(-column('x0')):(0.5):(0.5):'rank' with boxxyerror linecolor palette fillstyle solid
