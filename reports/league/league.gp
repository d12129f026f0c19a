# To redraw, in this folder: gnuplot league.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2944, 1906 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'league.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'smooth: vortex' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.74811; set tmargin at screen 0.97061
set logscale x; set xrange [7.130434782608696e-05:0.00045999999999999996]; set xtics ('0.0001' 0.0001, '0.0002' 0.0002)
set logscale y; set yrange [0.022159972942461997:1.1988985027318877]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 1 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 2 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 5 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 6 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 7 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 8 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 9 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 10 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 11 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 12 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 13 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 14 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 15 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 16 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 17 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 18 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 19 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 20 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 21 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 22 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 23 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
set title 'shock with waves: shu-osher' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.74811; set tmargin at screen 0.97061
set logscale x; set xrange [0.007130434782608697:0.057499999999999996]; set xtics ('0.01' 0.01, '0.02' 0.02, '0.05' 0.05)
set logscale y; set yrange [0.060006475664129186:1.15]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 24 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 25 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 26 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 27 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 28 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 29 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 30 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 31 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 32 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 33 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 34 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 35 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 36 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 37 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 38 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 39 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 40 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 41 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 42 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 43 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale
set title 'strong shocks: blast-wave' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.74811; set tmargin at screen 0.97061
set logscale x; set xrange [0.02782608695652174:0.10924999999999999]; set xtics ('0.04' 0.04, '0.06' 0.06, '0.08' 0.08, '0.1' 0.1)
set logscale y; set yrange [0.07637521104849859:2.271495600203688]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 44 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 45 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 46 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 47 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 48 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 49 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 50 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 51 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 52 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 53 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 54 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 55 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale
set title '2-D shocks: quadrants-12' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.74811; set tmargin at screen 0.97061
set logscale x; set xrange [0.002695652173913044:0.00598]; set xtics ('0.003' 0.003, '0.004' 0.004, '0.005' 0.005)
set logscale y; set yrange [0.14431329212416727:3.026876325045952]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 56 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 57 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 58 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 59 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 60 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 61 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 62 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 63 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 64 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 65 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 66 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 67 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 68 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 69 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 70 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 71 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 72 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 73 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 74 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 75 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set title 'slow contact: slow-contact' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.45424; set tmargin at screen 0.67674
set logscale x; set xrange [0.0009565217391304349:0.003335]; set xtics ('0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002, '0.0025' 0.0025)
set logscale y; set yrange [0.06468231030171201:1.5998656600551076]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 76 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 77 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 78 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 79 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 80 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 81 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 82 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 83 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 84 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 85 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 86 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 87 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 88 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 89 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale
set title 'slow shear: slow-shear' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.45424; set tmargin at screen 0.67674
set logscale x; set xrange [0.0026086956521739132:0.00552]; set xtics ('0.003' 0.003, '0.004' 0.004, '0.005' 0.005)
set logscale y; set yrange [0.11432133074838008:1.15]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρv'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 90 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 91 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 92 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 93 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 94 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 95 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 96 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 97 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 98 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 99 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 100 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 101 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 102 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 103 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 104 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 105 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 106 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 107 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale
set title 'instability: smooth-kelvin-helmholtz' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.45424; set tmargin at screen 0.67674
set logscale x; set xrange [0.02173913043478261:0.0552]; set xtics ('0.03' 0.03, '0.04' 0.04, '0.05' 0.05)
set logscale y; set yrange [0.03056424900565246:1.1806812857528632]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 108 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 109 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 110 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 111 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 112 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 113 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 114 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale
set title 'low Mach: slow-vortex' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.45424; set tmargin at screen 0.67674
set logscale x; set xrange [0.01391304347826087:0.05059999999999999]; set xtics ('0.02' 0.02, '0.03' 0.03, '0.04' 0.04, '0.05' 0.05)
set logscale y; set yrange [0.02154125217632485:1.642194812893225]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρu'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 115 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 116 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 117 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 118 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 119 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 120 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 121 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 122 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 123 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 124 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 125 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 126 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 127 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 128 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 129 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale
set title 'lake: lake-wave' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.16037; set tmargin at screen 0.38287
set logscale x; set xrange [2.956521739130435e-05:0.00011384999999999999]; set xtics ('0.00004' 4e-05, '0.00006' 6e-05, '0.00008' 8e-05)
set logscale y; set yrange [0.026253539009972703:1.7337201450573607]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of h'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 130 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 131 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 132 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 133 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 134 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 135 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 136 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 137 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 138 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 139 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 140 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 141 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 142 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 143 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 144 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 145 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 146 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 147 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 148 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 149 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 150 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 151 using 1:2 with linespoints lc '#6A3D9A' dt 2 lw 1 pt 1 ps 0.65*scale
set title 'two gases: two-gas-sod' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.16037; set tmargin at screen 0.38287
set logscale x; set xrange [0.0004:0.0016099999999999999]; set xtics ('0.0005' 0.0005, '0.001' 0.001, '0.0015' 0.0015)
set logscale y; set yrange [0.03387236417107164:3.0965615819608834]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 152 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 153 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 154 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 155 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 156 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 157 using 1:2 with linespoints lc '#7F7F00' dt 2 lw 1 pt 6 ps 0.62*scale
set title 'MHD: ryu-jones-2a' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.16037; set tmargin at screen 0.38287
set logscale x; set xrange [0.0005130434782608696:0.0026449999999999998]; set xtics ('0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002)
set logscale y; set yrange [0.12878708323691795:3.8759486291808343]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 158 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 159 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 160 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 161 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 162 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 163 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 164 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 165 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 166 using 1:2 with linespoints lc '#8B4513' dt 2 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 167 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale
set title '2-D MHD: orszag-tang' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.16037; set tmargin at screen 0.38287
set logscale x; set xrange [0.008:0.0184]; set xtics ('0.008' 0.008, '0.01' 0.01, '0.012' 0.012, '0.014' 0.014, '0.016' 0.016)
set logscale y; set yrange [0.071305879543854:1.15]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 168 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 169 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 170 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 171 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 172 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 173 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 174 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 175 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 176 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 177 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 178 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 179 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 180 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 181 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 182 using 1:2 with linespoints lc '#0072B2' dt 3 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 183 using 1:2 with linespoints lc '#D55E00' dt 3 lw 1 pt 9 ps 0.50*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.11419
set key inside center center vertical maxrows 6 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'baseline', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'other finalists', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu/unlimited5/primitive', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'cu/aunlimited5/primitive', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu/unlimited5/primitive/ssprk2', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'cu/mc4/characteristic/hancock', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'lcd/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'ldcu/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'slau2/superbee/primitive/vl2', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'cu-kl/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu/superbee/primitive/ssprk2', \
  keyentry with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale title 'rusanov/superbee/primitive/ssprk2', \
  keyentry with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale title 'rusanov/superbee/conserved/ssprk104', \
  keyentry with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale title 'tv/superbee/conserved/vl2', \
  keyentry with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale title 'slau2/constant/characteristic/rk1', \
  keyentry with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale title 'slau2/mc/conserved/vl2', \
  keyentry with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale title 'cu/superbee/conserved/hancock', \
  keyentry with linespoints lc '#6A3D9A' dt 2 lw 1 pt 1 ps 0.65*scale title 'rusanov/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#7F7F00' dt 2 lw 1 pt 6 ps 0.62*scale title 'cu/superbee/characteristic/vl2', \
  keyentry with linespoints lc '#8B4513' dt 2 lw 1 pt 7 ps 0.40*scale title 'lcd-robust/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#0072B2' dt 3 lw 1 pt 4 ps 0.55*scale title 'hlld/weno-z/conserved/ssprk2', \
  keyentry with linespoints lc '#D55E00' dt 3 lw 1 pt 9 ps 0.50*scale title 'hlld/unlimited5/conserved'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 18.4000in, 11.9100in font 'sans,9' fontscale 0.75 
set output 'league.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'smooth: vortex' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.74811; set tmargin at screen 0.97061
set logscale x; set xrange [7.130434782608696e-05:0.00045999999999999996]; set xtics ('0.0001' 0.0001, '0.0002' 0.0002)
set logscale y; set yrange [0.022159972942461997:1.1988985027318877]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 1 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 2 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 5 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 6 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 7 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 8 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 9 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 10 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 11 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 12 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 13 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 14 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 15 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 16 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 17 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 18 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 19 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 20 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 21 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 22 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 23 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
set title 'shock with waves: shu-osher' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.74811; set tmargin at screen 0.97061
set logscale x; set xrange [0.007130434782608697:0.057499999999999996]; set xtics ('0.01' 0.01, '0.02' 0.02, '0.05' 0.05)
set logscale y; set yrange [0.060006475664129186:1.15]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 24 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 25 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 26 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 27 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 28 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 29 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 30 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 31 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 32 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 33 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 34 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 35 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 36 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 37 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 38 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 39 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 40 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 41 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 42 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 43 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale
set title 'strong shocks: blast-wave' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.74811; set tmargin at screen 0.97061
set logscale x; set xrange [0.02782608695652174:0.10924999999999999]; set xtics ('0.04' 0.04, '0.06' 0.06, '0.08' 0.08, '0.1' 0.1)
set logscale y; set yrange [0.07637521104849859:2.271495600203688]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 44 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 45 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 46 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 47 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 48 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 49 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 50 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 51 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 52 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 53 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 54 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 55 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale
set title '2-D shocks: quadrants-12' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.74811; set tmargin at screen 0.97061
set logscale x; set xrange [0.002695652173913044:0.00598]; set xtics ('0.003' 0.003, '0.004' 0.004, '0.005' 0.005)
set logscale y; set yrange [0.14431329212416727:3.026876325045952]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 56 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 57 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 58 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 59 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 60 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 61 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 62 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 63 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 64 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 65 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 66 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 67 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 68 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 69 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 70 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 71 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 72 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 73 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 74 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 75 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale
set title 'slow contact: slow-contact' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.45424; set tmargin at screen 0.67674
set logscale x; set xrange [0.0009565217391304349:0.003335]; set xtics ('0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002, '0.0025' 0.0025)
set logscale y; set yrange [0.06468231030171201:1.5998656600551076]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 76 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 77 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 78 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 79 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 80 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 81 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 82 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 83 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 84 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 85 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 86 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 87 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 88 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'league.dat' index 89 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale
set title 'slow shear: slow-shear' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.45424; set tmargin at screen 0.67674
set logscale x; set xrange [0.0026086956521739132:0.00552]; set xtics ('0.003' 0.003, '0.004' 0.004, '0.005' 0.005)
set logscale y; set yrange [0.11432133074838008:1.15]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρv'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 90 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 91 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 92 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 93 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 94 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 95 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 96 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 97 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 98 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 99 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 100 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 101 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 102 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 103 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 104 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 105 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 106 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 107 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale
set title 'instability: smooth-kelvin-helmholtz' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.45424; set tmargin at screen 0.67674
set logscale x; set xrange [0.02173913043478261:0.0552]; set xtics ('0.03' 0.03, '0.04' 0.04, '0.05' 0.05)
set logscale y; set yrange [0.03056424900565246:1.1806812857528632]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 108 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 109 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 110 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 111 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 112 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 113 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 114 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale
set title 'low Mach: slow-vortex' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.45424; set tmargin at screen 0.67674
set logscale x; set xrange [0.01391304347826087:0.05059999999999999]; set xtics ('0.02' 0.02, '0.03' 0.03, '0.04' 0.04, '0.05' 0.05)
set logscale y; set yrange [0.02154125217632485:1.642194812893225]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρu'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 115 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 116 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 117 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 118 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 119 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 120 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 121 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 122 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 123 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 124 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 125 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 126 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 127 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 128 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale, \
  'league.dat' index 129 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale
set title 'lake: lake-wave' offset 0, -0.5
set lmargin at screen 0.04457; set rmargin at screen 0.23098; set bmargin at screen 0.16037; set tmargin at screen 0.38287
set logscale x; set xrange [2.956521739130435e-05:0.00011384999999999999]; set xtics ('0.00004' 4e-05, '0.00006' 6e-05, '0.00008' 8e-05)
set logscale y; set yrange [0.026253539009972703:1.7337201450573607]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of h'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 130 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 131 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 132 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 133 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 134 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 135 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 136 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 137 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 138 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 139 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 140 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 141 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 142 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 143 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 144 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 145 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 146 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 147 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 148 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 149 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 150 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale, \
  'league.dat' index 151 using 1:2 with linespoints lc '#6A3D9A' dt 2 lw 1 pt 1 ps 0.65*scale
set title 'two gases: two-gas-sod' offset 0, -0.5
set lmargin at screen 0.29457; set rmargin at screen 0.48098; set bmargin at screen 0.16037; set tmargin at screen 0.38287
set logscale x; set xrange [0.0004:0.0016099999999999999]; set xtics ('0.0005' 0.0005, '0.001' 0.001, '0.0015' 0.0015)
set logscale y; set yrange [0.03387236417107164:3.0965615819608834]; set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 152 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 153 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 154 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 155 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 156 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 157 using 1:2 with linespoints lc '#7F7F00' dt 2 lw 1 pt 6 ps 0.62*scale
set title 'MHD: ryu-jones-2a' offset 0, -0.5
set lmargin at screen 0.54457; set rmargin at screen 0.73098; set bmargin at screen 0.16037; set tmargin at screen 0.38287
set logscale x; set xrange [0.0005130434782608696:0.0026449999999999998]; set xtics ('0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002)
set logscale y; set yrange [0.12878708323691795:3.8759486291808343]; set ytics ('0.2' 0.2, '0.5' 0.5, '1' 1.0, '2' 2.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 158 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 159 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 160 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 161 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 162 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 163 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 164 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 165 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 166 using 1:2 with linespoints lc '#8B4513' dt 2 lw 1 pt 7 ps 0.40*scale, \
  'league.dat' index 167 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale
set title '2-D MHD: orszag-tang' offset 0, -0.5
set lmargin at screen 0.79457; set rmargin at screen 0.98098; set bmargin at screen 0.16037; set tmargin at screen 0.38287
set logscale x; set xrange [0.008:0.0184]; set xtics ('0.008' 0.008, '0.01' 0.01, '0.012' 0.012, '0.014' 0.014, '0.016' 0.016)
set logscale y; set yrange [0.071305879543854:1.15]; set ytics ('0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1.0)
set xlabel 'L¹ error of ρ'; set ylabel 'CPU time over the baseline''s'
plot 'league.dat' index 168 using 1:2 with lines lc 'black' lw 1, \
  'league.dat' index 169 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 170 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 171 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 172 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 173 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 174 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 175 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 176 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 177 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 178 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 179 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 180 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 181 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'league.dat' index 182 using 1:2 with linespoints lc '#0072B2' dt 3 lw 1 pt 4 ps 0.55*scale, \
  'league.dat' index 183 using 1:2 with linespoints lc '#D55E00' dt 3 lw 1 pt 9 ps 0.50*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.11419
set key inside center center vertical maxrows 6 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'baseline', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'other finalists', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu/unlimited5/primitive', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'cu/aunlimited5/primitive', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu/unlimited5/primitive/ssprk2', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'cu/mc4/characteristic/hancock', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'lcd/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'ldcu/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'slau2/superbee/primitive/vl2', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'cu-kl/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu/superbee/primitive/ssprk2', \
  keyentry with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale title 'rusanov/superbee/primitive/ssprk2', \
  keyentry with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale title 'rusanov/superbee/conserved/ssprk104', \
  keyentry with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale title 'tv/superbee/conserved/vl2', \
  keyentry with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale title 'slau2/constant/characteristic/rk1', \
  keyentry with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale title 'slau2/mc/conserved/vl2', \
  keyentry with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale title 'cu/superbee/conserved/hancock', \
  keyentry with linespoints lc '#6A3D9A' dt 2 lw 1 pt 1 ps 0.65*scale title 'rusanov/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#7F7F00' dt 2 lw 1 pt 6 ps 0.62*scale title 'cu/superbee/characteristic/vl2', \
  keyentry with linespoints lc '#8B4513' dt 2 lw 1 pt 7 ps 0.40*scale title 'lcd-robust/superbee/characteristic/hancock', \
  keyentry with linespoints lc '#0072B2' dt 3 lw 1 pt 4 ps 0.55*scale title 'hlld/weno-z/conserved/ssprk2', \
  keyentry with linespoints lc '#D55E00' dt 3 lw 1 pt 9 ps 0.50*scale title 'hlld/unlimited5/conserved'
unset multiplot
unset output
