# The proposal densities, drawn for eps = 1/3.
eval canvas(6.8, 5.6)
eps = 1 / 3.
low = 2 * eps / (1 + eps)
high = 2 / (1 + eps)
set xrange [0:1]
set yrange [0:2.3]
set xtics ('0' 0, '1/2' 0.5, '1' 1)
set ytics ('0' 0, '2ε/(1+ε)' low, '1' 1, '2/(1+ε)' high)
set xlabel 'ξ'
set key top center
set samples 2001
plot (x < 0.5 ? high : low) linetype 1 linewidth 1.8 title 'minimum', \
     (x < 0.5 ? low : high) linetype 2 linewidth 1.8 dashtype 2 title 'maximum'
