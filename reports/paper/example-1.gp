# To redraw, in this folder: gnuplot example-1.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2208, 618 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'example-1.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0933; set size 0.3333, 0.9067
set title 'Shock-bubble interaction' offset 0, -0.5
unset logscale x; set xrange [-1.000000e+00:1.000000e+00]; set xlabel 'x'; set xtics 5.000000e-01
unset logscale y; set yrange [3.824679e-01:2.270689e+01]; set ylabel 'density'; set ytics 5.000000e+00
plot 'example-1.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set origin 0.3333, 0.0933; set size 0.3333, 0.9067
set title 'Zoom at [-0.65, -0.1]' offset 0, -0.5
unset logscale x; set xrange [-6.500000e-01:-1.000000e-01]; set xlabel 'x'; set xtics 1.000000e-01
unset logscale y; set yrange [3.834005e-01:2.270684e+01]; set ylabel 'density'; set ytics 5.000000e+00
plot 'example-1.dat' index 3 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 4 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 5 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set origin 0.6667, 0.0933; set size 0.3333, 0.9067
set title 'Zoom at [-0.5, -0.4]' offset 0, -0.5
unset logscale x; set xrange [-5.000000e-01:-4.000000e-01]; set xlabel 'x'; set xtics 2.000000e-02
unset logscale y; set yrange [1.563325e+01:2.198066e+01]; set ylabel 'density'; set ytics 1.000000e+00
plot 'example-1.dat' index 6 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 7 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 8 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.09326424870466322; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'Reference', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'Old CU (cu)', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'New CU (lcd)'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 13.80in, 3.86in font 'sans,9' fontscale 0.75
set output 'example-1.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0933; set size 0.3333, 0.9067
set title 'Shock-bubble interaction' offset 0, -0.5
unset logscale x; set xrange [-1.000000e+00:1.000000e+00]; set xlabel 'x'; set xtics 5.000000e-01
unset logscale y; set yrange [3.824679e-01:2.270689e+01]; set ylabel 'density'; set ytics 5.000000e+00
plot 'example-1.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set origin 0.3333, 0.0933; set size 0.3333, 0.9067
set title 'Zoom at [-0.65, -0.1]' offset 0, -0.5
unset logscale x; set xrange [-6.500000e-01:-1.000000e-01]; set xlabel 'x'; set xtics 1.000000e-01
unset logscale y; set yrange [3.834005e-01:2.270684e+01]; set ylabel 'density'; set ytics 5.000000e+00
plot 'example-1.dat' index 3 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 4 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 5 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set origin 0.6667, 0.0933; set size 0.3333, 0.9067
set title 'Zoom at [-0.5, -0.4]' offset 0, -0.5
unset logscale x; set xrange [-5.000000e-01:-4.000000e-01]; set xlabel 'x'; set xtics 2.000000e-02
unset logscale y; set yrange [1.563325e+01:2.198066e+01]; set ylabel 'density'; set ytics 1.000000e+00
plot 'example-1.dat' index 6 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 7 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 8 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.09326424870466322; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'Reference', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'Old CU (cu)', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'New CU (lcd)'
unset multiplot
unset output
