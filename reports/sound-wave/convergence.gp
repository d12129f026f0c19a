# To redraw, in this folder: gnuplot convergence.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 626 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'convergence.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [1.6307211768015822e-12:8.180283551396406e-08]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρ'
plot 'convergence.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [2.5378147871549857e-12:1.992960698480798e-07]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08, '10⁻⁷' 1e-07)
set xlabel 'cells in x'; set ylabel 'L∞ error of ρ'
plot 'convergence.dat' index 4 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 5 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 6 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 7 using 1:2 with lines lc '#666666' lw 1 dt 2
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'order 2'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.2000in, 3.9100in font 'sans,9' fontscale 0.75 
set output 'convergence.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [1.6307211768015822e-12:8.180283551396406e-08]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρ'
plot 'convergence.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [2.5378147871549857e-12:1.992960698480798e-07]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08, '10⁻⁷' 1e-07)
set xlabel 'cells in x'; set ylabel 'L∞ error of ρ'
plot 'convergence.dat' index 4 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 5 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 6 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 7 using 1:2 with lines lc '#666666' lw 1 dt 2
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'order 2'
unset multiplot
unset output
