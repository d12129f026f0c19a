# To redraw, in this folder: gnuplot stationary-contact.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 957, 826 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'stationary-contact.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'stationary-contact' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.21512; set tmargin at screen 0.93217
unset logscale x; set xrange [-0.03899999999999999:1.039]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [0.25003530000000007:1.1269707]; set ytics ('0.3' 0.3, '0.4' 0.4, '0.5' 0.5, '0.6' 0.6, '0.7' 0.7, '0.8' 0.8, '0.9' 0.9, '1' 1.0, '1.1' 1.1)
set xlabel 'x (euler)'; set ylabel 'ρ'
plot 'stationary-contact.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'stationary-contact.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'stationary-contact.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'stationary-contact.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'stationary-contact.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.10853
set key inside center center vertical maxrows 2 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'cu-kl', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'rusanov', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'hlle'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 5.9800in, 5.1600in font 'sans,9' fontscale 0.75 
set output 'stationary-contact.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'stationary-contact' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.21512; set tmargin at screen 0.93217
unset logscale x; set xrange [-0.03899999999999999:1.039]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [0.25003530000000007:1.1269707]; set ytics ('0.3' 0.3, '0.4' 0.4, '0.5' 0.5, '0.6' 0.6, '0.7' 0.7, '0.8' 0.8, '0.9' 0.9, '1' 1.0, '1.1' 1.1)
set xlabel 'x (euler)'; set ylabel 'ρ'
plot 'stationary-contact.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'stationary-contact.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'stationary-contact.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'stationary-contact.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'stationary-contact.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.10853
set key inside center center vertical maxrows 2 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'cu-kl', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'rusanov', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'hlle'
unset multiplot
unset output
