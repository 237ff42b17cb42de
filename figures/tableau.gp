# A standard filling of a skew diagram.
eval canvas(5.4, 4.6)
@BARE
set autoscale fix
plot '1.tsv' using 'x1':(-column('x0')):(0.5):(0.5) with boxxyerror linecolor 'black' linewidth 0.6, \
     '' using 'x1':(-column('x0')):(strcol('rank')) with labels
