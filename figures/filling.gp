# A filling of the grid, with its maxima shaded.
eval canvas(4.6, 4.6)
@BARE
set autoscale fix
plot '1.tsv' using 'x1':(-column('x0')):(0.5):(0.5):(int(column('x0') + column('x1')) % 2 ? 0xf6d9a0 : 0xffffff) \
       with boxxyerror linecolor rgb variable fillstyle solid noborder, \
     '' using 'x1':(-column('x0')):(0.5):(0.5) with boxxyerror linecolor 'black' linewidth 0.6, \
     '' using 'x1':(-column('x0')):(strcol('rank')) with labels
