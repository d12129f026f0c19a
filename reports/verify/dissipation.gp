# To redraw, in this folder: gnuplot dissipation.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 1282 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'dissipation.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'The u - c wave' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.62547; set tmargin at screen 0.95630
set logscale x; set xrange [0.0006309573444801933:15.848931924611133]; set xtics ('10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set logscale y; set yrange [0.011657682471999053:40.27048580640339]; set ytics ('10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set xlabel 'Mach number'; set ylabel 'dissipation over upwind''s'
plot 'dissipation.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'dissipation.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 5 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 6 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 7 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'dissipation.dat' index 8 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'dissipation.dat' index 9 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 10 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 11 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 12 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 13 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 14 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 15 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
set title 'The u + c wave' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.62547; set tmargin at screen 0.95630
set logscale x; set xrange [0.0006309573444801933:15.848931924611133]; set xtics ('10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set logscale y; set yrange [0.013738956125594217:1.2788339100947417]; set ytics ('0.02' 0.02, '0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'Mach number'; set ylabel 'dissipation over upwind''s'
plot 'dissipation.dat' index 16 using 1:2 with lines lc 'black' lw 1, \
  'dissipation.dat' index 17 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 18 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 19 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 20 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 21 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 22 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 23 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'dissipation.dat' index 24 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'dissipation.dat' index 25 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 26 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 27 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 28 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 29 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 30 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 31 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
set title 'The entropy wave' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.18851; set tmargin at screen 0.51935
set logscale x; set xrange [0.0006309573444801933:15.848931924611133]; set xtics ('10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set logscale y; set yrange [0.7104592043910611:1311.2254895714934]; set ytics ('10⁰' 1.0, '10¹' 10.0, '10²' 100.0, '10³' 1000.0)
set xlabel 'Mach number'; set ylabel 'dissipation over upwind''s'
plot 'dissipation.dat' index 32 using 1:2 with lines lc 'black' lw 1, \
  'dissipation.dat' index 33 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 34 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 35 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 36 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 37 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 38 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 39 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'dissipation.dat' index 40 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'dissipation.dat' index 41 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 42 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 43 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 44 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 45 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 46 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 47 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
set title 'The shear wave' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.18851; set tmargin at screen 0.51935
set logscale x; set xrange [0.0006309573444801933:15.848931924611133]; set xtics ('10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set logscale y; set yrange [0.7104592576600893:1311.225141885994]; set ytics ('10⁰' 1.0, '10¹' 10.0, '10²' 100.0, '10³' 1000.0)
set xlabel 'Mach number'; set ylabel 'dissipation over upwind''s'
plot 'dissipation.dat' index 48 using 1:2 with lines lc 'black' lw 1, \
  'dissipation.dat' index 49 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 50 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 51 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 52 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 53 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 54 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 55 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'dissipation.dat' index 56 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'dissipation.dat' index 57 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 58 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 59 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 60 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 61 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 62 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 63 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.11985
set key inside center center vertical maxrows 4 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'upwind', \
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
set terminal pdfcairo noenhanced size 9.2000in, 8.0100in font 'sans,9' fontscale 0.75 
set output 'dissipation.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'The u - c wave' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.62547; set tmargin at screen 0.95630
set logscale x; set xrange [0.0006309573444801933:15.848931924611133]; set xtics ('10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set logscale y; set yrange [0.011657682471999053:40.27048580640339]; set ytics ('10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set xlabel 'Mach number'; set ylabel 'dissipation over upwind''s'
plot 'dissipation.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'dissipation.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 5 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 6 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 7 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'dissipation.dat' index 8 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'dissipation.dat' index 9 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 10 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 11 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 12 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 13 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 14 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 15 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
set title 'The u + c wave' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.62547; set tmargin at screen 0.95630
set logscale x; set xrange [0.0006309573444801933:15.848931924611133]; set xtics ('10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set logscale y; set yrange [0.013738956125594217:1.2788339100947417]; set ytics ('0.02' 0.02, '0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'Mach number'; set ylabel 'dissipation over upwind''s'
plot 'dissipation.dat' index 16 using 1:2 with lines lc 'black' lw 1, \
  'dissipation.dat' index 17 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 18 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 19 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 20 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 21 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 22 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 23 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'dissipation.dat' index 24 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'dissipation.dat' index 25 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 26 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 27 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 28 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 29 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 30 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 31 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
set title 'The entropy wave' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.18851; set tmargin at screen 0.51935
set logscale x; set xrange [0.0006309573444801933:15.848931924611133]; set xtics ('10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set logscale y; set yrange [0.7104592043910611:1311.2254895714934]; set ytics ('10⁰' 1.0, '10¹' 10.0, '10²' 100.0, '10³' 1000.0)
set xlabel 'Mach number'; set ylabel 'dissipation over upwind''s'
plot 'dissipation.dat' index 32 using 1:2 with lines lc 'black' lw 1, \
  'dissipation.dat' index 33 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 34 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 35 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 36 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 37 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 38 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 39 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'dissipation.dat' index 40 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'dissipation.dat' index 41 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 42 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 43 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 44 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 45 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 46 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 47 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
set title 'The shear wave' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.18851; set tmargin at screen 0.51935
set logscale x; set xrange [0.0006309573444801933:15.848931924611133]; set xtics ('10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set logscale y; set yrange [0.7104592576600893:1311.225141885994]; set ytics ('10⁰' 1.0, '10¹' 10.0, '10²' 100.0, '10³' 1000.0)
set xlabel 'Mach number'; set ylabel 'dissipation over upwind''s'
plot 'dissipation.dat' index 48 using 1:2 with lines lc 'black' lw 1, \
  'dissipation.dat' index 49 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 50 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 51 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 52 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 53 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 54 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 55 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'dissipation.dat' index 56 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'dissipation.dat' index 57 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'dissipation.dat' index 58 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'dissipation.dat' index 59 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'dissipation.dat' index 60 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'dissipation.dat' index 61 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'dissipation.dat' index 62 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'dissipation.dat' index 63 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.11985
set key inside center center vertical maxrows 4 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'upwind', \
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
