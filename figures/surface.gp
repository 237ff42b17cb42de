# A corrugated surface: a column of its height on each site.
eval canvas(9, 6)
unset key
unset colorbox
unset border
unset xtics
unset ytics
set border 16 linewidth 0.7
set view 35, 28, 1.17, 0.85
set xyplane 0
set xrange [-0.5:7.5]
set yrange [-0.5:7.5]
set zrange [0:1]
set cbrange [0:1]
set ztics 0, 0.5, 1 offset 0.5
set boxwidth 0.8
set boxdepth 0.8
set style fill solid
set pm3d depthorder base border linecolor 'black' linewidth 0.3
splot '1.tsv' using 'x0':'x1':'height':(0.8):'height' with boxes linecolor palette
