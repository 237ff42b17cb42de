# gamma against the dimension. The errors are far smaller than the symbols.
@HALF
set datafile separator whitespace
array ours[5] = [value_gamma_1d, value_gamma, value_gamma_3d, value_gamma_4d, value_gamma_5d]
array theirs[2] = [value_published_gamma_mm_2d, value_published_gamma_mm_3d]
set xrange [0.7:5.3]
set xtics 1
set xlabel 'dimension {/:Italic d}'
set ylabel 'γ'
set format y '%.2f'
set key bottom right width -3
set arrow from 2, ours[2] to 3, ours[2] nohead linecolor rgb grey dashtype 3 back
plot ours using 1:2 with linespoints linetype 1 linewidth 0.7 pointsize 0.55 title 'this work', \
     '+' using (2):(value_published_gamma) every ::0::0 with points linetype 6 pointsize 1 title 'the article', \
     theirs using ($1 + 1):2 with points linetype 2 pointsize 0.7 title 'Majumdar, Martin'
