# To redraw, in this folder: gnuplot low-mach-loss.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 957, 954 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'low-mach-loss.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'low-mach-loss' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.32047; set tmargin at screen 0.94128
unset logscale x; set xrange [-0.020000000000000004:0.42000000000000004]; set xtics ('0' 0.0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4)
unset logscale y; set yrange [0.016857851623134246:6.67882370405132]; set ytics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0)
set xlabel 't'; set ylabel 'kinetic energy kept'
plot 'low-mach-loss.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'low-mach-loss.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'low-mach-loss.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'low-mach-loss.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'low-mach-loss.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'low-mach-loss.dat' index 5 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'low-mach-loss.dat' index 6 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'low-mach-loss.dat' index 7 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'low-mach-loss.dat' index 8 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, \
  'low-mach-loss.dat' index 9 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'low-mach-loss.dat' index 10 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale, \
  'low-mach-loss.dat' index 11 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale, \
  'low-mach-loss.dat' index 12 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale, \
  'low-mach-loss.dat' index 13 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale, \
  'low-mach-loss.dat' index 14 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale, \
  'low-mach-loss.dat' index 15 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.22819
set key inside center center vertical maxrows 6 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu-kl', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'ldcu', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'rusanov', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'hlle', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'hllc', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'roe', \
  keyentry with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd-robust', \
  keyentry with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale title 'godunov', \
  keyentry with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale title 'tv', \
  keyentry with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale title 'hllc-lm', \
  keyentry with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale title 'lhllc', \
  keyentry with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale title 'slau2', \
  keyentry with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale title 'entropy-stable'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 5.9800in, 5.9600in font 'sans,9' fontscale 0.75 
set output 'low-mach-loss.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'low-mach-loss' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.32047; set tmargin at screen 0.94128
unset logscale x; set xrange [-0.020000000000000004:0.42000000000000004]; set xtics ('0' 0.0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4)
unset logscale y; set yrange [0.016857851623134246:6.67882370405132]; set ytics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0)
set xlabel 't'; set ylabel 'kinetic energy kept'
plot 'low-mach-loss.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'low-mach-loss.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'low-mach-loss.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'low-mach-loss.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'low-mach-loss.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'low-mach-loss.dat' index 5 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'low-mach-loss.dat' index 6 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'low-mach-loss.dat' index 7 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'low-mach-loss.dat' index 8 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, \
  'low-mach-loss.dat' index 9 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'low-mach-loss.dat' index 10 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale, \
  'low-mach-loss.dat' index 11 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale, \
  'low-mach-loss.dat' index 12 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale, \
  'low-mach-loss.dat' index 13 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale, \
  'low-mach-loss.dat' index 14 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale, \
  'low-mach-loss.dat' index 15 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.22819
set key inside center center vertical maxrows 6 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu-kl', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'ldcu', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'rusanov', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'hlle', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'hllc', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'roe', \
  keyentry with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd-robust', \
  keyentry with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale title 'godunov', \
  keyentry with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale title 'tv', \
  keyentry with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale title 'hllc-lm', \
  keyentry with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale title 'lhllc', \
  keyentry with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale title 'slau2', \
  keyentry with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale title 'entropy-stable'
unset multiplot
unset output
