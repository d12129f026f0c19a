# To redraw, in this folder: gnuplot cuts.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 1186 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'cuts.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [0.0:1.0]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [0.12041753342685257:6.015318058033053]; set ytics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0)
set xlabel 'y'; set ylabel 'ρ'
plot 'cuts.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cuts.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [0.0:1.0]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [0.41633494576111896:3.087557789107577]; set ytics ('0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5, '3' 3.0)
set xlabel 'y'; set ylabel 'u'
plot 'cuts.dat' index 2 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cuts.dat' index 3 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set title '' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [0.0:1.0]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [-0.46262018148853057:0.9694370265236726]; set ytics ('-0.4' -0.4, '-0.2' -0.2, '0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8)
set xlabel 'y'; set ylabel 'v'
plot 'cuts.dat' index 4 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cuts.dat' index 5 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [0.0:1.0]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [-0.19692909254956303:10.606712530522394]; set ytics ('0' 0.0, '2' 2.0, '4' 4.0, '6' 6.0, '8' 8.0, '10' 10.0)
set xlabel 'y'; set ylabel 'p'
plot 'cuts.dat' index 6 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cuts.dat' index 7 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.04858
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd-robust'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.20in, 7.41in font 'sans,9' fontscale 0.75
set output 'cuts.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [0.0:1.0]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [0.12041753342685257:6.015318058033053]; set ytics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0)
set xlabel 'y'; set ylabel 'ρ'
plot 'cuts.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cuts.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [0.0:1.0]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [0.41633494576111896:3.087557789107577]; set ytics ('0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5, '3' 3.0)
set xlabel 'y'; set ylabel 'u'
plot 'cuts.dat' index 2 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cuts.dat' index 3 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set title '' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [0.0:1.0]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [-0.46262018148853057:0.9694370265236726]; set ytics ('-0.4' -0.4, '-0.2' -0.2, '0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8)
set xlabel 'y'; set ylabel 'v'
plot 'cuts.dat' index 4 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cuts.dat' index 5 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [0.0:1.0]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [-0.19692909254956303:10.606712530522394]; set ytics ('0' 0.0, '2' 2.0, '4' 4.0, '6' 6.0, '8' 8.0, '10' 10.0)
set xlabel 'y'; set ylabel 'p'
plot 'cuts.dat' index 6 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cuts.dat' index 7 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.04858
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd-robust'
unset multiplot
unset output
