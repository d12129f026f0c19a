# To redraw, in this folder: gnuplot odd-even.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 957, 786 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'odd-even.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0733; set size 1.0000, 0.9267
set title 'odd-even' offset 0, -0.5
unset logscale x; set xrange [-6.445312e-02:6.445312e-02]; set xlabel 'y'; set xtics 2.000000e-02
unset logscale y; set yrange [2.677287e+00:3.290127e+00]; set ylabel 'p / rho^gamma behind the shock'; set ytics 1.000000e-01
plot 'odd-even.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'odd-even.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'odd-even.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.07331975560081468; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'hllc', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'roe'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 5.98in, 4.91in font 'sans,9' fontscale 0.75
set output 'odd-even.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0733; set size 1.0000, 0.9267
set title 'odd-even' offset 0, -0.5
unset logscale x; set xrange [-6.445312e-02:6.445312e-02]; set xlabel 'y'; set xtics 2.000000e-02
unset logscale y; set yrange [2.677287e+00:3.290127e+00]; set ylabel 'p / rho^gamma behind the shock'; set ytics 1.000000e-01
plot 'odd-even.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'odd-even.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'odd-even.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.07331975560081468; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'hllc', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'roe'
unset multiplot
unset output
