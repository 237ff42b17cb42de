# gamma against the number of neighbours, beside the tree; and how far below the tree each lies.
eval canvas(15, 6.4)
array name[8] = ['line', 'honeycomb', 'square', 'diamond', 'cubic', 'bcc', '{/:Italic d} = 4', '{/:Italic d} = 5']
array z[8] = [2, 3, 4, 4, 6, 8, 8, 10]
array ours[8] = [value_gamma_1d, value_gamma_honeycomb, value_gamma_2d_torus, value_gamma_diamond, \
                 value_gamma_3d, value_gamma_bcc, value_gamma_4d, value_gamma_5d]
array beside[6] = ['line', 'honeycomb', 'square, diamond', 'cubic', 'bcc, {/:Italic d} = 4', '{/:Italic d} = 5']
array at[6] = [2, 3, 4, 6, 8, 10]
gap(k) = value(sprintf('value_gamma_exact_tree_%d', z[k])) - ours[k]
set xrange [1.5:12]
set xtics 2
set xlabel 'neighbours {/:Italic z}'
set multiplot layout 1, 2

set ylabel 'γ'
set format y '%.2f'
set key bottom right width -2
plot '1.tsv' using 'z':'gamma' with lines linecolor 'black' linewidth 0.8 title 'tree', \
     '+' using (z[$0 + 1]):(ours[$0 + 1]) every ::0::7 with points linetype 1 pointsize 0.5 title 'lattices', \
     for [k = 1:6] '+' using (at[k]):(ours[k + (k > 3) + (k > 5)]):(beside[k]) every ::0::0 with labels left offset 0.6, -0.4 font ',11' notitle

set ylabel 'γ(tree) − γ'
set logscale y
set format y '10^{%T}'
set yrange [1e-4:2e-2]
plot '+' using (z[$0 + 2]):(gap($0 + 2)) every ::0::6 with points linetype 1 pointsize 0.5 notitle, \
     '+' using (z[$0 + 2]):(gap($0 + 2) * ($0 == 0 ? 0.85 : 1.05)):(name[$0 + 2]) every ::0::6 with labels left offset 0.5, 0 font ',11' notitle
unset multiplot
