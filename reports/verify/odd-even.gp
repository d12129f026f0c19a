# To redraw, in this folder: gnuplot odd-even.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 957, 826 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'odd-even.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'odd-even' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.21512; set tmargin at screen 0.93217
unset logscale x; set xrange [-0.064453125:0.064453125]; set xtics ('-0.06' -0.06, '-0.04' -0.04, '-0.02' -0.02, '0' 0.0, '0.02' 0.02, '0.04' 0.04, '0.06' 0.06)
unset logscale y; set yrange [2.5101495829054503:3.2980864324520325]; set ytics ('2.6' 2.6, '2.7' 2.7, '2.8' 2.8, '2.9' 2.9, '3' 3.0, '3.1' 3.1, '3.2' 3.2)
set xlabel 'y'; set ylabel 'p / rho^gamma behind the shock'
plot 'odd-even.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'odd-even.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'odd-even.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'odd-even.dat' index 3 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'odd-even.dat' index 4 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'odd-even.dat' index 5 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.10853
set key inside center center vertical maxrows 2 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'hllc', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'roe', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'godunov', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'tv', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'entropy-stable'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 5.9800in, 5.1600in font 'sans,9' fontscale 0.75 
set output 'odd-even.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'odd-even' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.21512; set tmargin at screen 0.93217
unset logscale x; set xrange [-0.064453125:0.064453125]; set xtics ('-0.06' -0.06, '-0.04' -0.04, '-0.02' -0.02, '0' 0.0, '0.02' 0.02, '0.04' 0.04, '0.06' 0.06)
unset logscale y; set yrange [2.5101495829054503:3.2980864324520325]; set ytics ('2.6' 2.6, '2.7' 2.7, '2.8' 2.8, '2.9' 2.9, '3' 3.0, '3.1' 3.1, '3.2' 3.2)
set xlabel 'y'; set ylabel 'p / rho^gamma behind the shock'
plot 'odd-even.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'odd-even.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'odd-even.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'odd-even.dat' index 3 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'odd-even.dat' index 4 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'odd-even.dat' index 5 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.10853
set key inside center center vertical maxrows 2 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'hllc', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'roe', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'godunov', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'tv', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'entropy-stable'
unset multiplot
unset output
