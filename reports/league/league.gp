# To redraw, in this folder: gnuplot league.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2208, 1282 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'league.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'smooth: vortex' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.62547; set tmargin at screen 0.95630
set logscale x; set xrange [7.130434782608696e-05:0.00045999999999999996]; set xtics ('0.0001' 0.0001, '0.0002' 0.0002)
set logscale y; set yrange [0.04238243250566985:1.1624441627145496]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L1 error of rho'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 1 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 2 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 5 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 6 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 7 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 8 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 9 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
set title 'shock with waves: shu-osher' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.62547; set tmargin at screen 0.95630
set logscale x; set xrange [0.007130434782608697:0.057499999999999996]; set xtics ('0.01' 0.01, '0.02' 0.02, '0.05' 0.05)
set logscale y; set yrange [0.12321518921291257:1.15]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L1 error of rho'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 10 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 11 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 12 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 13 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 14 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 15 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 16 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 17 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 18 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 19 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale
set title 'strong shocks: blast-wave' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.62547; set tmargin at screen 0.95630
set logscale x; set xrange [0.02782608695652174:0.10924999999999999]; set xtics ('0.04' 0.04, '0.06' 0.06, '0.08' 0.08, '0.1' 0.1)
set logscale y; set yrange [0.08688812021426112:2.464281481808667]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L1 error of rho'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 20 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 21 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 22 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 23 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 24 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 25 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 26 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 27 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale
set title '2-D shocks: quadrants-12' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.18851; set tmargin at screen 0.51935
set logscale x; set xrange [0.002695652173913044:0.00598]; set xtics ('0.003' 0.003, '0.004' 0.004, '0.005' 0.005)
set logscale y; set yrange [0.15556789148924974:3.1978346499911257]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L1 error of rho'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 28 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 29 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 30 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 31 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 32 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 33 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 34 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 35 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 36 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale
set title 'MHD: ryu-jones-2a' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.18851; set tmargin at screen 0.51935
set logscale x; set xrange [0.0005130434782608696:0.0026449999999999998]; set xtics ('0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002)
set logscale y; set yrange [0.1678010615655074:3.925243550250452]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L1 error of rho'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 37 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 38 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 39 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 40 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 41 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 42 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 43 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, \
  'league.dat' index 44 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.11985
set key inside center center vertical maxrows 4 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'baseline', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'other finalists', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu/weno-z/primitive', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'cu/aweno-z/primitive', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu/mp5/conserved/ssprk104', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'slau2/mp5/characteristic/ssprk104', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'ldcu/superbee/characteristic/vl2', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'slau2/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'cu-kl/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'hlld/superbee/characteristic/vl2', \
  keyentry with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu-kl/superbee/characteristic/vl2'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 13.80in, 8.01in font 'sans,9' fontscale 0.75
set output 'league.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'smooth: vortex' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.62547; set tmargin at screen 0.95630
set logscale x; set xrange [7.130434782608696e-05:0.00045999999999999996]; set xtics ('0.0001' 0.0001, '0.0002' 0.0002)
set logscale y; set yrange [0.04238243250566985:1.1624441627145496]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L1 error of rho'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 1 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 2 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 5 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 6 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 7 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 8 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 9 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
set title 'shock with waves: shu-osher' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.62547; set tmargin at screen 0.95630
set logscale x; set xrange [0.007130434782608697:0.057499999999999996]; set xtics ('0.01' 0.01, '0.02' 0.02, '0.05' 0.05)
set logscale y; set yrange [0.12321518921291257:1.15]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L1 error of rho'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 10 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 11 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 12 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 13 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 14 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 15 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 16 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 17 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 18 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 19 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale
set title 'strong shocks: blast-wave' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.62547; set tmargin at screen 0.95630
set logscale x; set xrange [0.02782608695652174:0.10924999999999999]; set xtics ('0.04' 0.04, '0.06' 0.06, '0.08' 0.08, '0.1' 0.1)
set logscale y; set yrange [0.08688812021426112:2.464281481808667]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L1 error of rho'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 20 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 21 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 22 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 23 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 24 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 25 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 26 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 27 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale
set title '2-D shocks: quadrants-12' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.18851; set tmargin at screen 0.51935
set logscale x; set xrange [0.002695652173913044:0.00598]; set xtics ('0.003' 0.003, '0.004' 0.004, '0.005' 0.005)
set logscale y; set yrange [0.15556789148924974:3.1978346499911257]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L1 error of rho'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 28 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 29 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 30 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 31 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 32 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 33 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 34 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 35 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale, \
  'league.dat' index 36 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale
set title 'MHD: ryu-jones-2a' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.18851; set tmargin at screen 0.51935
set logscale x; set xrange [0.0005130434782608696:0.0026449999999999998]; set xtics ('0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002)
set logscale y; set yrange [0.1678010615655074:3.925243550250452]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L1 error of rho'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 37 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 38 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 39 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 40 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 41 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 42 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 43 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, \
  'league.dat' index 44 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.11985
set key inside center center vertical maxrows 4 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'baseline', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'other finalists', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu/weno-z/primitive', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'cu/aweno-z/primitive', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu/mp5/conserved/ssprk104', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'slau2/mp5/characteristic/ssprk104', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'ldcu/superbee/characteristic/vl2', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'slau2/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'cu-kl/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'hlld/superbee/characteristic/vl2', \
  keyentry with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu-kl/superbee/characteristic/vl2'
unset multiplot
unset output
