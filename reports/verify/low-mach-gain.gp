# To redraw, in this folder: gnuplot low-mach-gain.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 957, 794 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'low-mach-gain.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'low-mach-gain' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.18347; set tmargin at screen 0.92944
unset logscale x; set xrange [-0.020000000000000004:0.42000000000000004]; set xtics ('0' 0.0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4)
unset logscale y; set yrange [0.7308471933391485:6.644824211588652]; set ytics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0)
set xlabel 't (Mach 0.01)'; set ylabel 'kinetic energy kept'
plot 'low-mach-gain.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'low-mach-gain.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'low-mach-gain.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.07258
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lhllc', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'slau2'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 5.9800in, 4.9600in font 'sans,9' fontscale 0.75 
set output 'low-mach-gain.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'low-mach-gain' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.18347; set tmargin at screen 0.92944
unset logscale x; set xrange [-0.020000000000000004:0.42000000000000004]; set xtics ('0' 0.0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4)
unset logscale y; set yrange [0.7308471933391485:6.644824211588652]; set ytics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0)
set xlabel 't (Mach 0.01)'; set ylabel 'kinetic energy kept'
plot 'low-mach-gain.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'low-mach-gain.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'low-mach-gain.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.07258
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lhllc', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'slau2'
unset multiplot
unset output
