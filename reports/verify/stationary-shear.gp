# To redraw, in this folder: gnuplot stationary-shear.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 957, 818 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'stationary-shear.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.1096; set size 1.0000, 0.8904
set title 'stationary-shear' offset 0, -0.5
unset logscale x; set xrange [-3.900000e-02:1.039000e+00]; set xlabel 'x'; set xtics 2.000000e-01
unset logscale y; set yrange [-4.550158e-01:7.550155e-01]; set ylabel 'v'; set ytics 2.000000e-01
plot 'stationary-shear.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'stationary-shear.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'stationary-shear.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'stationary-shear.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'stationary-shear.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.10958904109589042; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 2 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'cu-kl', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'rusanov', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'hlle'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 5.98in, 5.11in font 'sans,9' fontscale 0.75
set output 'stationary-shear.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.1096; set size 1.0000, 0.8904
set title 'stationary-shear' offset 0, -0.5
unset logscale x; set xrange [-3.900000e-02:1.039000e+00]; set xlabel 'x'; set xtics 2.000000e-01
unset logscale y; set yrange [-4.550158e-01:7.550155e-01]; set ylabel 'v'; set ytics 2.000000e-01
plot 'stationary-shear.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'stationary-shear.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'stationary-shear.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'stationary-shear.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'stationary-shear.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.10958904109589042; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 2 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'cu-kl', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'rusanov', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'hlle'
unset multiplot
unset output
