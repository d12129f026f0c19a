# To redraw, in this folder: gnuplot variables.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2208, 1746 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'variables.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [1.6307211768015822e-12:8.180283551396406e-08]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρ'
plot 'variables.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [7.298753308564993e-13:3.5920360289227826e-08]; set ytics ('10⁻¹²' 1e-12, '10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of u'
plot 'variables.dat' index 4 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 5 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 6 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 7 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [1.4579000404415725e-12:7.377896064814506e-08]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of v'
plot 'variables.dat' index 8 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 9 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 10 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 11 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [1.6306375041360083e-12:8.180303544306737e-08]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of p'
plot 'variables.dat' index 12 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 13 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 14 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 15 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [7.298753308025921e-13:3.592036028967334e-08]; set ytics ('10⁻¹²' 1e-12, '10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρu'
plot 'variables.dat' index 16 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 17 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 18 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 19 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [1.4579000403338046e-12:7.377896064815519e-08]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρv'
plot 'variables.dat' index 20 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 21 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 22 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 23 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.08341; set tmargin at screen 0.34464
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [2.445956013685441e-12:1.227045537296426e-07]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08, '10⁻⁷' 1e-07)
set xlabel 'cells in x'; set ylabel 'L¹ error of E'
plot 'variables.dat' index 24 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 25 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 26 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 27 using 1:2 with lines lc '#666666' lw 1 dt 2
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.03300
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'order 2'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 13.8000in, 10.9100in font 'sans,9' fontscale 0.75 
set output 'variables.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [1.6307211768015822e-12:8.180283551396406e-08]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρ'
plot 'variables.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [7.298753308564993e-13:3.5920360289227826e-08]; set ytics ('10⁻¹²' 1e-12, '10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of u'
plot 'variables.dat' index 4 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 5 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 6 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 7 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [1.4579000404415725e-12:7.377896064814506e-08]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of v'
plot 'variables.dat' index 8 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 9 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 10 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 11 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [1.6306375041360083e-12:8.180303544306737e-08]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of p'
plot 'variables.dat' index 12 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 13 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 14 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 15 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [7.298753308025921e-13:3.592036028967334e-08]; set ytics ('10⁻¹²' 1e-12, '10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρu'
plot 'variables.dat' index 16 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 17 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 18 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 19 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [1.4579000403338046e-12:7.377896064815519e-08]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρv'
plot 'variables.dat' index 20 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 21 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 22 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 23 using 1:2 with lines lc '#666666' lw 1 dt 2
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.08341; set tmargin at screen 0.34464
set logscale x; set xrange [27.826086956521742:294.4]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '256' 256.0)
set logscale y; set yrange [2.445956013685441e-12:1.227045537296426e-07]; set ytics ('10⁻¹¹' 1e-11, '10⁻¹⁰' 1e-10, '10⁻⁹' 1e-09, '10⁻⁸' 1e-08, '10⁻⁷' 1e-07)
set xlabel 'cells in x'; set ylabel 'L¹ error of E'
plot 'variables.dat' index 24 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 25 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 26 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 27 using 1:2 with lines lc '#666666' lw 1 dt 2
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.03300
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'order 2'
unset multiplot
unset output
