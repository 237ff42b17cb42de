# A corner of an exact sample on any lattice. Minima are round and maxima square, shaded by height.
eval canvas(11, 9)
@BARE
set rmargin 10
set offsets graph 0.03, graph 0.03, graph 0.03, graph 0.03
set autoscale fix
set cbrange [0:1]
set cbtics 0, 0.5, 1
set label 'height' at screen 0.885, 0.9 center
set colorbox vertical user origin 0.87, 0.15 size 0.025, 0.7
stats '1.tsv' using 'x':'y' nooutput
# A chain has no second axis, so its heights take that place.
flat = STATS_max_y - STATS_min_y < 1e-4
if (flat) { set size noratio }
up(unused) = flat ? column('height') : column('y')
site(unused) = strcol('kind') eq 'bond' ? NaN : column('x')
shape(unused) = strcol('kind') eq 'minimum' ? 7 : 5
plot '1.tsv' using 'x':(flat ? 0 : column('y')):(flat ? 0 : column('dx')):(flat ? column('height') : column('dy')) \
       with vectors nohead linecolor rgb grey linewidth 0.8, \
     '' using (site(0)):(up(0)):(shape(0)) with points pointtype variable pointsize 0.85 linecolor 'black', \
     '' using (site(0)):(up(0)):(shape(0)):'height' with points pointtype variable pointsize 0.68 linecolor palette
