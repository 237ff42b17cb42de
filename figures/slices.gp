# Four consecutive layers of a surface on the cubic lattice.
eval canvas(15, 4)
@BARE
set autoscale fix
set cbrange [0:1]
set cbtics 0, 0.5, 1
set multiplot layout 1, 4 margins 0.005, 0.92, 0.02, 0.88 spacing 0.015
do for [layer = 0:3] {
  if (layer == 3) { set colorbox vertical user origin 0.935, 0.06 size 0.015, 0.78 }
  set title sprintf('layer %d', layer + 1) offset 0, -0.8
  plot '1.tsv' using (where('x0', layer, 'x1')):'x2':(0.5):(0.5):'height' with boxxyerror linecolor palette fillstyle solid
}
unset multiplot
