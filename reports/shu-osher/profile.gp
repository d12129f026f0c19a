# To redraw, in this folder: gnuplot profile.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 626 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'profile.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set object 1 rectangle from 0.5, 2.6422940141654805 to 2.5, 4.775609684126983 back fs empty border lc '#666666' dt 2
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
unset logscale x; set xrange [-5.0:5.0]; set xtics ('-4' -4.0, '-2' -2.0, '0' 0.0, '2' 2.0, '4' 4.0)
unset logscale y; set yrange [0.6060622426350682:4.872693582558073]; set ytics ('1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5, '3' 3.0, '3.5' 3.5, '4' 4.0, '4.5' 4.5)
set xlabel 'x'; set ylabel 'ρ'
plot 'profile.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'profile.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'profile.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'profile.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale
unset object 1
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
unset logscale x; set xrange [0.5:2.5]; set xtics ('0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5)
unset logscale y; set yrange [2.6422940141654805:4.775609684126983]; set ytics ('3' 3.0, '3.5' 3.5, '4' 4.0, '4.5' 4.5)
set xlabel 'x'; set ylabel 'ρ'
plot 'profile.dat' index 4 using 1:2 with lines lc 'black' lw 1, \
  'profile.dat' index 5 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'profile.dat' index 6 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'profile.dat' index 7 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'reference', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.2000in, 3.9100in font 'sans,9' fontscale 0.75 
set output 'profile.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set object 1 rectangle from 0.5, 2.6422940141654805 to 2.5, 4.775609684126983 back fs empty border lc '#666666' dt 2
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
unset logscale x; set xrange [-5.0:5.0]; set xtics ('-4' -4.0, '-2' -2.0, '0' 0.0, '2' 2.0, '4' 4.0)
unset logscale y; set yrange [0.6060622426350682:4.872693582558073]; set ytics ('1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5, '3' 3.0, '3.5' 3.5, '4' 4.0, '4.5' 4.5)
set xlabel 'x'; set ylabel 'ρ'
plot 'profile.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'profile.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'profile.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'profile.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale
unset object 1
set title '' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.96164
unset logscale x; set xrange [0.5:2.5]; set xtics ('0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5)
unset logscale y; set yrange [2.6422940141654805:4.775609684126983]; set ytics ('3' 3.0, '3.5' 3.5, '4' 4.0, '4.5' 4.5)
set xlabel 'x'; set ylabel 'ρ'
plot 'profile.dat' index 4 using 1:2 with lines lc 'black' lw 1, \
  'profile.dat' index 5 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'profile.dat' index 6 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'profile.dat' index 7 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'reference', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z'
unset multiplot
unset output
