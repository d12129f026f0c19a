# To redraw, in this folder: gnuplot convergence.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 618 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'convergence.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0933; set size 0.5000, 0.9067
set title '' offset 0, -0.5
set logscale x; set xrange [2.782609e+01:2.944000e+02]; set xlabel 'cells in x'; set xtics ('32' 32, '64' 64, '128' 128, '256' 256)
set logscale y; set yrange [2.498039e-11:9.783070e-03]; set ylabel 'L1 error of rho'; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-9, '10⁻⁸' 1e-8, '10⁻⁷' 1e-7, '10⁻⁶' 1e-6, '10⁻⁵' 1e-5, '10⁻⁴' 1e-4, '10⁻³' 1e-3)
plot 'convergence.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'convergence.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 3
set origin 0.5000, 0.0933; set size 0.5000, 0.9067
set title '' offset 0, -0.5
set logscale x; set xrange [2.782609e+01:2.944000e+02]; set xlabel 'cells in x'; set xtics ('32' 32, '64' 64, '128' 128, '256' 256)
set logscale y; set yrange [3.853741e-11:2.245538e-02]; set ylabel 'L∞ error of rho'; set ytics ('10⁻¹⁰' 1e-10, '10⁻⁸' 1e-8, '10⁻⁶' 1e-6, '10⁻⁴' 1e-4, '10⁻²' 1e-2)
plot 'convergence.dat' index 5 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 6 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 7 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 8 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'convergence.dat' index 9 using 1:2 with lines lc '#666666' lw 1 dt 3
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.09326424870466322; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'order 2', \
  keyentry with lines lc '#666666' lw 1 dt 3 title 'order 5'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.20in, 3.86in font 'sans,9' fontscale 0.75
set output 'convergence.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0933; set size 0.5000, 0.9067
set title '' offset 0, -0.5
set logscale x; set xrange [2.782609e+01:2.944000e+02]; set xlabel 'cells in x'; set xtics ('32' 32, '64' 64, '128' 128, '256' 256)
set logscale y; set yrange [2.498039e-11:9.783070e-03]; set ylabel 'L1 error of rho'; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-9, '10⁻⁸' 1e-8, '10⁻⁷' 1e-7, '10⁻⁶' 1e-6, '10⁻⁵' 1e-5, '10⁻⁴' 1e-4, '10⁻³' 1e-3)
plot 'convergence.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'convergence.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 3
set origin 0.5000, 0.0933; set size 0.5000, 0.9067
set title '' offset 0, -0.5
set logscale x; set xrange [2.782609e+01:2.944000e+02]; set xlabel 'cells in x'; set xtics ('32' 32, '64' 64, '128' 128, '256' 256)
set logscale y; set yrange [3.853741e-11:2.245538e-02]; set ylabel 'L∞ error of rho'; set ytics ('10⁻¹⁰' 1e-10, '10⁻⁸' 1e-8, '10⁻⁶' 1e-6, '10⁻⁴' 1e-4, '10⁻²' 1e-2)
plot 'convergence.dat' index 5 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'convergence.dat' index 6 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'convergence.dat' index 7 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'convergence.dat' index 8 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'convergence.dat' index 9 using 1:2 with lines lc '#666666' lw 1 dt 3
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.09326424870466322; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'order 2', \
  keyentry with lines lc '#666666' lw 1 dt 3 title 'order 5'
unset multiplot
unset output
