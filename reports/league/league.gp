# To redraw, in this folder: gnuplot league.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2208, 1178 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'league.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.5245; set size 0.3333, 0.4755
set title 'shock-entropy, mc' offset 0, -0.5
set logscale x; set xrange [1.820769e-03:2.316110e-01]; set xlabel 'CPU seconds'; set xtics ('10⁻³' 1e-3, '10⁻²' 1e-2, '10⁻¹' 1e-1)
set logscale y; set yrange [4.852213e-03:6.796825e-02]; set ylabel 'L1 error of rho'; set ytics (1e-3, 2e-3, 5e-3, 1e-2, 2e-2, 5e-2)
plot 'league.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 0 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 1 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 2 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 3 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 3 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 4 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 4 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 5 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 5 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 6 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 6 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 7 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 7 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set origin 0.3333, 0.5245; set size 0.3333, 0.4755
set title 'blast-wave, mc' offset 0, -0.5
set logscale x; set xrange [2.986945e-03:3.679931e-01]; set xlabel 'CPU seconds'; set xtics ('10⁻³' 1e-3, '10⁻²' 1e-2, '10⁻¹' 1e-1)
set logscale y; set yrange [2.743821e-02:2.235260e-01]; set ylabel 'L1 error of rho'; set ytics (1e-2, 2e-2, 5e-2, 1e-1, 2e-1, 5e-1)
plot 'league.dat' index 8 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 8 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 9 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 9 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 10 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 10 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 11 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 11 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 12 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 12 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 13 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 13 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 14 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 14 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 15 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 15 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set origin 0.6667, 0.5245; set size 0.3333, 0.4755
set title 'vortex, mc' offset 0, -0.5
set logscale x; set xrange [6.381620e-03:2.493172e-01]; set xlabel 'CPU seconds'; set xtics (1e-3, 2e-3, 5e-3, 1e-2, 2e-2, 5e-2, 1e-1, 2e-1, 5e-1)
set logscale y; set yrange [7.087872e-05:1.450815e-03]; set ylabel 'L1 error of rho'; set ytics (1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3)
plot 'league.dat' index 16 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 16 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 17 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 17 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 18 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 18 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 19 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 19 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 20 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 20 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 21 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 21 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 22 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 22 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 23 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 23 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set origin 0.0000, 0.0489; set size 0.3333, 0.4755
set title 'shock-entropy, aweno-z' offset 0, -0.5
set logscale x; set xrange [4.199256e-03:4.444439e-01]; set xlabel 'CPU seconds'; set xtics ('10⁻³' 1e-3, '10⁻²' 1e-2, '10⁻¹' 1e-1)
set logscale y; set yrange [5.746484e-04:7.516769e-02]; set ylabel 'L1 error of rho'; set ytics ('10⁻⁴' 1e-4, '10⁻³' 1e-3, '10⁻²' 1e-2)
plot 'league.dat' index 24 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 24 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 25 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 25 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 26 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 26 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 27 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 27 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 28 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 28 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 29 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 29 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 30 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 30 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 31 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 31 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set origin 0.3333, 0.0489; set size 0.3333, 0.4755
set title 'blast-wave, aweno-z' offset 0, -0.5
set logscale x; set xrange [1.039907e-02:1.084157e+00]; set xlabel 'CPU seconds'; set xtics ('10⁻²' 1e-2, '10⁻¹' 1e-1, '10⁰' 1e0)
set logscale y; set yrange [1.671417e-02:1.777478e-01]; set ylabel 'L1 error of rho'; set ytics (1e-2, 2e-2, 5e-2, 1e-1, 2e-1, 5e-1)
plot 'league.dat' index 32 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 32 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 33 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 33 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 34 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 34 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 35 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 35 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 36 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 36 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 37 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 37 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 38 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 38 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 39 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 39 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set origin 0.6667, 0.0489; set size 0.3333, 0.4755
set title 'vortex, aweno-z' offset 0, -0.5
set logscale x; set xrange [1.580988e-02:5.229572e-01]; set xlabel 'CPU seconds'; set xtics (1e-2, 2e-2, 5e-2, 1e-1, 2e-1, 5e-1)
set logscale y; set yrange [1.014071e-06:1.316379e-04]; set ylabel 'L1 error of rho'; set ytics ('10⁻⁶' 1e-6, '10⁻⁵' 1e-5, '10⁻⁴' 1e-4)
plot 'league.dat' index 40 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 40 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 41 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 41 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 42 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 42 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 43 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 43 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 44 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 44 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 45 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 45 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 46 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 46 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 47 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 47 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.04891304347826087; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu-kl', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'ldcu', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'rusanov', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'hlle', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'hllc', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'roe'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 13.80in, 7.36in font 'sans,9' fontscale 0.75
set output 'league.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.5245; set size 0.3333, 0.4755
set title 'shock-entropy, mc' offset 0, -0.5
set logscale x; set xrange [1.820769e-03:2.316110e-01]; set xlabel 'CPU seconds'; set xtics ('10⁻³' 1e-3, '10⁻²' 1e-2, '10⁻¹' 1e-1)
set logscale y; set yrange [4.852213e-03:6.796825e-02]; set ylabel 'L1 error of rho'; set ytics (1e-3, 2e-3, 5e-3, 1e-2, 2e-2, 5e-2)
plot 'league.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 0 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 1 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 2 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 3 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 3 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 4 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 4 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 5 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 5 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 6 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 6 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 7 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 7 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set origin 0.3333, 0.5245; set size 0.3333, 0.4755
set title 'blast-wave, mc' offset 0, -0.5
set logscale x; set xrange [2.986945e-03:3.679931e-01]; set xlabel 'CPU seconds'; set xtics ('10⁻³' 1e-3, '10⁻²' 1e-2, '10⁻¹' 1e-1)
set logscale y; set yrange [2.743821e-02:2.235260e-01]; set ylabel 'L1 error of rho'; set ytics (1e-2, 2e-2, 5e-2, 1e-1, 2e-1, 5e-1)
plot 'league.dat' index 8 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 8 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 9 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 9 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 10 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 10 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 11 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 11 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 12 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 12 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 13 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 13 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 14 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 14 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 15 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 15 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set origin 0.6667, 0.5245; set size 0.3333, 0.4755
set title 'vortex, mc' offset 0, -0.5
set logscale x; set xrange [6.381620e-03:2.493172e-01]; set xlabel 'CPU seconds'; set xtics (1e-3, 2e-3, 5e-3, 1e-2, 2e-2, 5e-2, 1e-1, 2e-1, 5e-1)
set logscale y; set yrange [7.087872e-05:1.450815e-03]; set ylabel 'L1 error of rho'; set ytics (1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3)
plot 'league.dat' index 16 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 16 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 17 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 17 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 18 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 18 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 19 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 19 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 20 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 20 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 21 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 21 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 22 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 22 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 23 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 23 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set origin 0.0000, 0.0489; set size 0.3333, 0.4755
set title 'shock-entropy, aweno-z' offset 0, -0.5
set logscale x; set xrange [4.199256e-03:4.444439e-01]; set xlabel 'CPU seconds'; set xtics ('10⁻³' 1e-3, '10⁻²' 1e-2, '10⁻¹' 1e-1)
set logscale y; set yrange [5.746484e-04:7.516769e-02]; set ylabel 'L1 error of rho'; set ytics ('10⁻⁴' 1e-4, '10⁻³' 1e-3, '10⁻²' 1e-2)
plot 'league.dat' index 24 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 24 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 25 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 25 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 26 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 26 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 27 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 27 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 28 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 28 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 29 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 29 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 30 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 30 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 31 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 31 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set origin 0.3333, 0.0489; set size 0.3333, 0.4755
set title 'blast-wave, aweno-z' offset 0, -0.5
set logscale x; set xrange [1.039907e-02:1.084157e+00]; set xlabel 'CPU seconds'; set xtics ('10⁻²' 1e-2, '10⁻¹' 1e-1, '10⁰' 1e0)
set logscale y; set yrange [1.671417e-02:1.777478e-01]; set ylabel 'L1 error of rho'; set ytics (1e-2, 2e-2, 5e-2, 1e-1, 2e-1, 5e-1)
plot 'league.dat' index 32 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 32 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 33 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 33 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 34 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 34 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 35 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 35 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 36 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 36 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 37 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 37 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 38 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 38 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 39 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 39 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set origin 0.6667, 0.0489; set size 0.3333, 0.4755
set title 'vortex, aweno-z' offset 0, -0.5
set logscale x; set xrange [1.580988e-02:5.229572e-01]; set xlabel 'CPU seconds'; set xtics (1e-2, 2e-2, 5e-2, 1e-1, 2e-1, 5e-1)
set logscale y; set yrange [1.014071e-06:1.316379e-04]; set ylabel 'L1 error of rho'; set ytics ('10⁻⁶' 1e-6, '10⁻⁵' 1e-5, '10⁻⁴' 1e-4)
plot 'league.dat' index 40 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, 'league.dat' index 40 with xerrorbars lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 41 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, 'league.dat' index 41 with xerrorbars lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 42 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, 'league.dat' index 42 with xerrorbars lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 43 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, 'league.dat' index 43 with xerrorbars lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale, \
  'league.dat' index 44 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, 'league.dat' index 44 with xerrorbars lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 45 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, 'league.dat' index 45 with xerrorbars lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 46 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, 'league.dat' index 46 with xerrorbars lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 47 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, 'league.dat' index 47 with xerrorbars lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.04891304347826087; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu-kl', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'ldcu', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'rusanov', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'hlle', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'hllc', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'roe'
unset multiplot
unset output
