# To redraw, in this folder: gnuplot league.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2944, 1874 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'league.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'smooth: vortex' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.74381; set tmargin at screen 0.97011
set logscale x; set xrange [7.130434782608696e-05:0.00045999999999999996]; set xtics ('0.0001' 0.0001, '0.0002' 0.0002)
set logscale y; set yrange [0.0334750893470476:1.1755777170784842]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 1 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 2 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 5 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 6 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 7 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 8 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
set title 'shock with waves: shu-osher' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.74381; set tmargin at screen 0.97011
set logscale x; set xrange [0.007130434782608697:0.057499999999999996]; set xtics ('0.01' 0.01, '0.02' 0.02, '0.05' 0.05)
set logscale y; set yrange [0.09729863672652088:1.15]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 9 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 10 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 11 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 12 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 13 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 14 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 15 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale
set title 'strong shocks: blast-wave' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.74381; set tmargin at screen 0.97011
set logscale x; set xrange [0.02782608695652174:0.10924999999999999]; set xtics ('0.04' 0.04, '0.06' 0.06, '0.08' 0.08, '0.1' 0.1)
set logscale y; set yrange [0.07164820068386331:2.13816297546347]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 16 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 17 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 18 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 19 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 20 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale
set title '2-D shocks: quadrants-12' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.74381; set tmargin at screen 0.97011
set logscale x; set xrange [0.002695652173913044:0.00598]; set xtics ('0.003' 0.003, '0.004' 0.004, '0.005' 0.005)
set logscale y; set yrange [0.13895006313106542:2.9565908012281734]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 21 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 22 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 23 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 24 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 25 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 26 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 27 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 28 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale
set title 'slow contact: slow-contact' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.44492; set tmargin at screen 0.67122
set logscale x; set xrange [0.0009565217391304349:0.003335]; set xtics ('0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002, '0.0025' 0.0025)
set logscale y; set yrange [0.08524161851109334:1.4691090565425293]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 29 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 30 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 31 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 32 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 33 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 34 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 35 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale
set title 'slow shear: slow-shear' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.44492; set tmargin at screen 0.67122
set logscale x; set xrange [0.0026086956521739132:0.00552]; set xtics ('0.003' 0.003, '0.004' 0.004, '0.005' 0.005)
set logscale y; set yrange [0.12788176190258732:1.15]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρv'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 36 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 37 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 38 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 39 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 40 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 41 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 42 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, \
  'league.dat' index 43 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale
set title 'instability: smooth-kelvin-helmholtz' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.44492; set tmargin at screen 0.67122
set logscale x; set xrange [0.02173913043478261:0.0552]; set xtics ('0.03' 0.03, '0.04' 0.04, '0.05' 0.05)
set logscale y; set yrange [0.145211001775243:1.15]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 44 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 45 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 46 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 47 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 48 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 49 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 50 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 51 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale
set title 'low Mach: slow-vortex' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.44492; set tmargin at screen 0.67122
set logscale x; set xrange [0.01391304347826087:0.05059999999999999]; set xtics ('0.02' 0.02, '0.03' 0.03, '0.04' 0.04, '0.05' 0.05)
set logscale y; set yrange [0.048886532551001144:1.5890479475875425]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρu'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 52 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 53 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 54 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 55 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 56 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 57 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 58 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale
set title 'lake: lake-wave' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.14603; set tmargin at screen 0.37233
set logscale x; set xrange [2.956521739130435e-05:0.00011384999999999999]; set xtics ('0.00004' 4e-05, '0.00006' 6e-05, '0.00008' 8e-05)
set logscale y; set yrange [0.021795195695508782:1.1998464682077352]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of h'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 59 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 60 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 61 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 62 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 63 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 64 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 65 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 66 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 67 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 68 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale
set title 'two gases: two-gas-sod' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.14603; set tmargin at screen 0.37233
set logscale x; set xrange [0.00039130434782608703:0.0016099999999999999]; set xtics ('0.0005' 0.0005, '0.001' 0.001, '0.0015' 0.0015)
set logscale y; set yrange [0.03505770456082151:1.1729946327147034]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 69 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 70 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 71 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 72 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 73 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 74 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale
set title 'MHD: ryu-jones-2a' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.14603; set tmargin at screen 0.37233
set logscale x; set xrange [0.0005130434782608696:0.0026449999999999998]; set xtics ('0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002)
set logscale y; set yrange [0.13016768772654455:3.798553334406961]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 75 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 76 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 77 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 78 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 79 using 1:2 with linespoints lc '#6A3D9A' dt 2 lw 1 pt 1 ps 0.65*scale, \
  'league.dat' index 80 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale
set title '2-D MHD: orszag-tang' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.14603; set tmargin at screen 0.37233
set logscale x; set xrange [0.008:0.0184]; set xtics ('0.008' 0.008, '0.01' 0.01, '0.012' 0.012, '0.014' 0.014, '0.016' 0.016)
set logscale y; set yrange [0.08985548293228789:1.15]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 81 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 82 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 83 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 84 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 85 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 86 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 87 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 88 using 1:2 with linespoints lc '#7F7F00' dt 2 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 89 using 1:2 with linespoints lc '#8B4513' dt 2 lw 1 pt 7 ps 0.40*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09906
set key inside center center vertical maxrows 5 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'baseline', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'other finalists', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'slau2/weno-z/primitive', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'cu/aweno-z/primitive', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'lcd/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'cu-kl/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'slau2/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'tv/superbee/primitive/hancock', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'cu-kl/thinc-bvd/conserved/vl2', \
  keyentry with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale title 'tv/superbee/conserved/vl2', \
  keyentry with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale title 'tv/aweno-js', \
  keyentry with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale title 'lcd/ateno/primitive/hancock', \
  keyentry with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale title 'tv/superbee/conserved/hancock', \
  keyentry with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale title 'rusanov/superbee/conserved/hancock', \
  keyentry with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale title 'rusanov/superbee/characteristic/vl2', \
  keyentry with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale title 'cu/superbee/characteristic/vl2', \
  keyentry with linespoints lc '#6A3D9A' dt 2 lw 1 pt 1 ps 0.65*scale title 'lcd-robust/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#7F7F00' dt 2 lw 1 pt 6 ps 0.62*scale title 'hlld/mp5/primitive/ssprk2', \
  keyentry with linespoints lc '#8B4513' dt 2 lw 1 pt 7 ps 0.40*scale title 'hlld/weno-z/primitive'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 18.40in, 11.71in font 'sans,9' fontscale 0.75
set output 'league.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'smooth: vortex' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.74381; set tmargin at screen 0.97011
set logscale x; set xrange [7.130434782608696e-05:0.00045999999999999996]; set xtics ('0.0001' 0.0001, '0.0002' 0.0002)
set logscale y; set yrange [0.0334750893470476:1.1755777170784842]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 1 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 2 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 5 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 6 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 7 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 8 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
set title 'shock with waves: shu-osher' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.74381; set tmargin at screen 0.97011
set logscale x; set xrange [0.007130434782608697:0.057499999999999996]; set xtics ('0.01' 0.01, '0.02' 0.02, '0.05' 0.05)
set logscale y; set yrange [0.09729863672652088:1.15]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 9 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 10 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 11 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 12 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 13 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 14 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 15 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale
set title 'strong shocks: blast-wave' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.74381; set tmargin at screen 0.97011
set logscale x; set xrange [0.02782608695652174:0.10924999999999999]; set xtics ('0.04' 0.04, '0.06' 0.06, '0.08' 0.08, '0.1' 0.1)
set logscale y; set yrange [0.07164820068386331:2.13816297546347]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 16 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 17 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 18 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 19 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 20 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale
set title '2-D shocks: quadrants-12' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.74381; set tmargin at screen 0.97011
set logscale x; set xrange [0.002695652173913044:0.00598]; set xtics ('0.003' 0.003, '0.004' 0.004, '0.005' 0.005)
set logscale y; set yrange [0.13895006313106542:2.9565908012281734]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 21 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 22 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 23 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 24 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 25 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 26 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 27 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 28 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale
set title 'slow contact: slow-contact' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.44492; set tmargin at screen 0.67122
set logscale x; set xrange [0.0009565217391304349:0.003335]; set xtics ('0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002, '0.0025' 0.0025)
set logscale y; set yrange [0.08524161851109334:1.4691090565425293]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 29 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 30 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 31 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 32 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 33 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 34 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 35 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale
set title 'slow shear: slow-shear' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.44492; set tmargin at screen 0.67122
set logscale x; set xrange [0.0026086956521739132:0.00552]; set xtics ('0.003' 0.003, '0.004' 0.004, '0.005' 0.005)
set logscale y; set yrange [0.12788176190258732:1.15]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρv'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 36 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 37 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 38 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 39 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 40 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 41 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 42 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale, \
  'league.dat' index 43 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale
set title 'instability: smooth-kelvin-helmholtz' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.44492; set tmargin at screen 0.67122
set logscale x; set xrange [0.02173913043478261:0.0552]; set xtics ('0.03' 0.03, '0.04' 0.04, '0.05' 0.05)
set logscale y; set yrange [0.145211001775243:1.15]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 44 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 45 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 46 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 47 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 48 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 49 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 50 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 51 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale
set title 'low Mach: slow-vortex' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.44492; set tmargin at screen 0.67122
set logscale x; set xrange [0.01391304347826087:0.05059999999999999]; set xtics ('0.02' 0.02, '0.03' 0.03, '0.04' 0.04, '0.05' 0.05)
set logscale y; set yrange [0.048886532551001144:1.5890479475875425]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρu'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 52 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 53 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 54 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 55 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 56 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 57 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 58 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale
set title 'lake: lake-wave' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.14603; set tmargin at screen 0.37233
set logscale x; set xrange [2.956521739130435e-05:0.00011384999999999999]; set xtics ('0.00004' 4e-05, '0.00006' 6e-05, '0.00008' 8e-05)
set logscale y; set yrange [0.021795195695508782:1.1998464682077352]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of h'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 59 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 60 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 61 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 62 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 63 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 64 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 65 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 66 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 67 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 68 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale
set title 'two gases: two-gas-sod' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.14603; set tmargin at screen 0.37233
set logscale x; set xrange [0.00039130434782608703:0.0016099999999999999]; set xtics ('0.0005' 0.0005, '0.001' 0.001, '0.0015' 0.0015)
set logscale y; set yrange [0.03505770456082151:1.1729946327147034]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 69 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 70 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 71 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 72 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 73 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 74 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale
set title 'MHD: ryu-jones-2a' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.14603; set tmargin at screen 0.37233
set logscale x; set xrange [0.0005130434782608696:0.0026449999999999998]; set xtics ('0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002)
set logscale y; set yrange [0.13016768772654455:3.798553334406961]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 75 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 76 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 77 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 78 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 79 using 1:2 with linespoints lc '#6A3D9A' dt 2 lw 1 pt 1 ps 0.65*scale, \
  'league.dat' index 80 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale
set title '2-D MHD: orszag-tang' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.14603; set tmargin at screen 0.37233
set logscale x; set xrange [0.008:0.0184]; set xtics ('0.008' 0.008, '0.01' 0.01, '0.012' 0.012, '0.014' 0.014, '0.016' 0.016)
set logscale y; set yrange [0.08985548293228789:1.15]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 81 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 82 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 83 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 84 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 85 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 86 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 87 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 88 using 1:2 with linespoints lc '#7F7F00' dt 2 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 89 using 1:2 with linespoints lc '#8B4513' dt 2 lw 1 pt 7 ps 0.40*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09906
set key inside center center vertical maxrows 5 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'baseline', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'other finalists', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'slau2/weno-z/primitive', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'cu/aweno-z/primitive', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'lcd/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'cu-kl/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'slau2/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'tv/superbee/primitive/hancock', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'cu-kl/thinc-bvd/conserved/vl2', \
  keyentry with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale title 'tv/superbee/conserved/vl2', \
  keyentry with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale title 'tv/aweno-js', \
  keyentry with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale title 'lcd/ateno/primitive/hancock', \
  keyentry with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale title 'tv/superbee/conserved/hancock', \
  keyentry with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale title 'rusanov/superbee/conserved/hancock', \
  keyentry with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale title 'rusanov/superbee/characteristic/vl2', \
  keyentry with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale title 'cu/superbee/characteristic/vl2', \
  keyentry with linespoints lc '#6A3D9A' dt 2 lw 1 pt 1 ps 0.65*scale title 'lcd-robust/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#7F7F00' dt 2 lw 1 pt 6 ps 0.62*scale title 'hlld/mp5/primitive/ssprk2', \
  keyentry with linespoints lc '#8B4513' dt 2 lw 1 pt 7 ps 0.40*scale title 'hlld/weno-z/primitive'
unset multiplot
unset output
