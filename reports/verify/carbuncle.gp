# To redraw, in this folder: gnuplot carbuncle.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 957, 858 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'carbuncle.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'carbuncle' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.24440; set tmargin at screen 0.93470
unset logscale x; set xrange [-15.450000000000001:335.45]; set xtics ('0' 0.0, '50' 50.0, '100' 100.0, '150' 150.0, '200' 200.0, '250' 250.0, '300' 300.0)
unset logscale y; set yrange [-0.432257834739401:9.07741452952742]; set ytics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0, '7' 7.0, '8' 8.0, '9' 9.0)
set xlabel 'x'; set ylabel 'largest |v| across the duct'
plot 'carbuncle.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'carbuncle.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'carbuncle.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'carbuncle.dat' index 3 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'carbuncle.dat' index 4 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'carbuncle.dat' index 5 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'carbuncle.dat' index 6 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'carbuncle.dat' index 7 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.14179
set key inside center center vertical maxrows 3 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'hllc', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'roe', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'godunov', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'tv', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'lhllc', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'slau2', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'entropy-stable'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 5.9800in, 5.3600in font 'sans,9' fontscale 0.75 
set output 'carbuncle.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'carbuncle' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.24440; set tmargin at screen 0.93470
unset logscale x; set xrange [-15.450000000000001:335.45]; set xtics ('0' 0.0, '50' 50.0, '100' 100.0, '150' 150.0, '200' 200.0, '250' 250.0, '300' 300.0)
unset logscale y; set yrange [-0.432257834739401:9.07741452952742]; set ytics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0, '7' 7.0, '8' 8.0, '9' 9.0)
set xlabel 'x'; set ylabel 'largest |v| across the duct'
plot 'carbuncle.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'carbuncle.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'carbuncle.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'carbuncle.dat' index 3 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'carbuncle.dat' index 4 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'carbuncle.dat' index 5 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'carbuncle.dat' index 6 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'carbuncle.dat' index 7 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.14179
set key inside center center vertical maxrows 3 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'hllc', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'roe', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'godunov', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'tv', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'lhllc', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'slau2', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'entropy-stable'
unset multiplot
unset output
