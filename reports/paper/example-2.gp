# To redraw, in this folder: gnuplot example-2.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 618 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'example-2.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0933; set size 0.5000, 0.9067
set title 'Shock-entropy wave interaction' offset 0, -0.5
unset logscale x; set xrange [-5.000000e+00:5.000000e+00]; set xlabel 'x'; set xtics 2.000000e+00
unset logscale y; set yrange [8.610729e-01:1.717697e+00]; set ylabel 'density'; set ytics 1.000000e-01
plot 'example-2.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'example-2.dat' index 1 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-2.dat' index 2 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set origin 0.5000, 0.0933; set size 0.5000, 0.9067
set title 'Zoom at [0, 3]' offset 0, -0.5
unset logscale x; set xrange [0.000000e+00:3.000000e+00]; set xlabel 'x'; set xtics 5.000000e-01
unset logscale y; set yrange [1.335654e+00:1.695098e+00]; set ylabel 'density'; set ytics 5.000000e-02
plot 'example-2.dat' index 3 using 1:2 with lines lc 'black' lw 1, \
  'example-2.dat' index 4 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-2.dat' index 5 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.09326424870466322; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'Reference', \
  keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'Old CU (cu)', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'New CU (lcd)'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.20in, 3.86in font 'sans,9' fontscale 0.75
set output 'example-2.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0933; set size 0.5000, 0.9067
set title 'Shock-entropy wave interaction' offset 0, -0.5
unset logscale x; set xrange [-5.000000e+00:5.000000e+00]; set xlabel 'x'; set xtics 2.000000e+00
unset logscale y; set yrange [8.610729e-01:1.717697e+00]; set ylabel 'density'; set ytics 1.000000e-01
plot 'example-2.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'example-2.dat' index 1 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-2.dat' index 2 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set origin 0.5000, 0.0933; set size 0.5000, 0.9067
set title 'Zoom at [0, 3]' offset 0, -0.5
unset logscale x; set xrange [0.000000e+00:3.000000e+00]; set xlabel 'x'; set xtics 5.000000e-01
unset logscale y; set yrange [1.335654e+00:1.695098e+00]; set ylabel 'density'; set ytics 5.000000e-02
plot 'example-2.dat' index 3 using 1:2 with lines lc 'black' lw 1, \
  'example-2.dat' index 4 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-2.dat' index 5 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.09326424870466322; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'Reference', \
  keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'Old CU (cu)', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'New CU (lcd)'
unset multiplot
unset output
