# The time to coalescence over L^2, which is a straight line here if it goes as L^2 ln L.
@HALF
set logscale x
set xtics (4, 10, 30, 100)
set xrange [3.5:130]
set xlabel '{/:Italic L}'
set ylabel '2^{/:Italic g} / {/:Italic L}^2'
set key top left
plot '1.tsv' using 'side':'sweeps':'error' with yerrorbars linetype 1 title 'data', \
     '' using 'side':'full' with lines linecolor 'black' linewidth 0.8 title 'four terms', \
     '' using 'side':'pure' with lines linetype 2 dashtype 2 title '{/:Italic a} ln {/:Italic L}'
