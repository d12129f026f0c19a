# To redraw, in this folder: gnuplot cut.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 626 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'cut.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set object 1 rectangle from 6.0280000000000005, 1.1411216141364797 to 7.4030000000000005, 6.836445092715735 back fs empty border lc '#666666' dt 2
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
unset logscale x; set xrange [0.0:11.0]; set xtics ('0' 0.0, '2' 2.0, '4' 4.0, '6' 6.0, '8' 8.0, '10' 10.0)
unset logscale y; set yrange [1.1254965683969296:7.164571053246289]; set ytics ('2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0, '7' 7.0)
set xlabel 'y'; set ylabel 'ρ'
plot 'cut.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cut.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset object 1
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
unset logscale x; set xrange [6.0280000000000005:7.4030000000000005]; set xtics ('6.2' 6.2, '6.4' 6.4, '6.6' 6.6, '6.8' 6.8, '7' 7.0, '7.2' 7.2, '7.4' 7.4)
unset logscale y; set yrange [1.1411216141364797:6.836445092715735]; set ytics ('2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0)
set xlabel 'y'; set ylabel 'ρ'
plot 'cut.dat' index 2 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cut.dat' index 3 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd-robust'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.20in, 3.91in font 'sans,9' fontscale 0.75
set output 'cut.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set object 1 rectangle from 6.0280000000000005, 1.1411216141364797 to 7.4030000000000005, 6.836445092715735 back fs empty border lc '#666666' dt 2
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
unset logscale x; set xrange [0.0:11.0]; set xtics ('0' 0.0, '2' 2.0, '4' 4.0, '6' 6.0, '8' 8.0, '10' 10.0)
unset logscale y; set yrange [1.1254965683969296:7.164571053246289]; set ytics ('2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0, '7' 7.0)
set xlabel 'y'; set ylabel 'ρ'
plot 'cut.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cut.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset object 1
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
unset logscale x; set xrange [6.0280000000000005:7.4030000000000005]; set xtics ('6.2' 6.2, '6.4' 6.4, '6.6' 6.6, '6.8' 6.8, '7' 7.0, '7.2' 7.2, '7.4' 7.4)
unset logscale y; set yrange [1.1411216141364797:6.836445092715735]; set ytics ('2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0)
set xlabel 'y'; set ylabel 'ρ'
plot 'cut.dat' index 2 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cut.dat' index 3 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd-robust'
unset multiplot
unset output
