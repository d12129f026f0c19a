# To redraw, in this folder: gnuplot cut.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 957, 794 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'cut.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set object 1 rectangle from 0.628, 3.3470496255901785 to 0.753, 5.690081072216778 back fs empty border lc '#666666' dt 2
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.18347; set tmargin at screen 0.96976
unset logscale x; set xrange [0.0:1.0]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [0.12041753342685257:8.078533241645223]; set ytics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0, '7' 7.0, '8' 8.0)
set xlabel 'y'; set ylabel 'ρ'
plot 'cut.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cut.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset title; unset grid; set object 1 rectangle from graph 0, 0 to graph 1, 1 back fc 'white' fs solid noborder
set lmargin at screen 0.29122; set rmargin at screen 0.58493; set bmargin at screen 0.58440; set tmargin at screen 0.94194
unset logscale x; set xrange [0.628:0.753]; set xtics ('0.65' 0.65, '0.7' 0.7, '0.75' 0.75)
unset logscale y; set yrange [3.3470496255901785:5.690081072216778]; set ytics ('4' 4.0, '5' 5.0)
set xlabel ''; set ylabel ''
plot 'cut.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cut.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset object 1; set grid
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.07258
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd-robust'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 5.98in, 4.96in font 'sans,9' fontscale 0.75
set output 'cut.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set object 1 rectangle from 0.628, 3.3470496255901785 to 0.753, 5.690081072216778 back fs empty border lc '#666666' dt 2
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.18347; set tmargin at screen 0.96976
unset logscale x; set xrange [0.0:1.0]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale y; set yrange [0.12041753342685257:8.078533241645223]; set ytics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0, '7' 7.0, '8' 8.0)
set xlabel 'y'; set ylabel 'ρ'
plot 'cut.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cut.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset title; unset grid; set object 1 rectangle from graph 0, 0 to graph 1, 1 back fc 'white' fs solid noborder
set lmargin at screen 0.29122; set rmargin at screen 0.58493; set bmargin at screen 0.58440; set tmargin at screen 0.94194
unset logscale x; set xrange [0.628:0.753]; set xtics ('0.65' 0.65, '0.7' 0.7, '0.75' 0.75)
unset logscale y; set yrange [3.3470496255901785:5.690081072216778]; set ytics ('4' 4.0, '5' 5.0)
set xlabel ''; set ylabel ''
plot 'cut.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'cut.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset object 1; set grid
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.07258
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd-robust'
unset multiplot
unset output
