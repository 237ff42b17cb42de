# What the two fits to open boxes leave over: that of the sizes at each eps, and the polynomial in eps.
eval canvas(15, 6.2)
set multiplot layout 1, 2
set xrange [0:1.03]
set xlabel 'ε'
set xzeroaxis linecolor 'black' linewidth 0.6

set ylabel 'residual / error'
set yrange [-4:4]
plot '1.tsv' using 'eps':((among('kind', 'data', 'excess') - column('fit')) / column('error')) linetype 1 pointsize 0.25 notitle

set ylabel '10^4 × ({/:Italic f} ′(ε) − polynomial)'
set autoscale y
plot '2.tsv' using 'eps':(1e4 * (column('slope') - column('fit'))):(1e4 * column('error')) with yerrorbars linetype 1 notitle
unset multiplot
