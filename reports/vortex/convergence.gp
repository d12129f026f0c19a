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
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [1.1297178102209595e-08:0.0030372735615751445]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρ'
plot 'convergence.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'convergence.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [4.668491320569728e-06:0.19447838681808421]; set ytics ('10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1)
set xlabel 'cells in x'; set ylabel 'L∞ error of ρ'
plot 'convergence.dat' index 5 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 6 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 7 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 8 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'convergence.dat' index 9 using 1:2 with lines lc '#666666' lw 1 dt 3
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'order 2', \
  keyentry with lines lc '#666666' lw 1 dt 3 title 'order 5'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.2000in, 3.9100in font 'sans,9' fontscale 0.75 
set output 'convergence.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [1.1297178102209595e-08:0.0030372735615751445]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρ'
plot 'convergence.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'convergence.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [4.668491320569728e-06:0.19447838681808421]; set ytics ('10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1)
set xlabel 'cells in x'; set ylabel 'L∞ error of ρ'
plot 'convergence.dat' index 5 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 6 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 7 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 8 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'convergence.dat' index 9 using 1:2 with lines lc '#666666' lw 1 dt 3
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'order 2', \
  keyentry with lines lc '#666666' lw 1 dt 3 title 'order 5'
unset multiplot
unset output
