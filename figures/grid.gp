# The graph of that filling: an arrow points from each minimum to the maxima beside it.
eval canvas(4.6, 4.6)
@BARE
stats '1.tsv' using 'x0' nooutput
last = STATS_max
set xrange [-0.5:last + 0.5]
set yrange [-last - 0.5:0.5]
odd(x) = int(x) % 2
dx(k) = k == 0 ? 1 : k == 1 ? -1 : 0
dy(k) = k == 2 ? 1 : k == 3 ? -1 : 0
on_grid(x, y) = x >= 0 && x <= last && y >= 0 && y <= last && odd(x + y)
plot for [k = 0:3] '1.tsv' \
       using (on_grid(column('x1') + dx(k), column('x0') + dy(k)) ? column('x1') + 0.2 * dx(k) : NaN): \
             (-column('x0') - 0.2 * dy(k)):(0.6 * dx(k)):(-0.6 * dy(k)) \
       with vectors head filled size 0.16,20 fixed linecolor 'black' linewidth 0.8, \
     '' using 'x1':(-column('x0')):(0.15):(odd(column('x0') + column('x1')) ? 0xf6d9a0 : 0xffffff) \
       with circles linecolor rgb variable fillstyle solid noborder, \
     '' using 'x1':(-column('x0')):(0.15) with circles linecolor 'black' linewidth 0.6
