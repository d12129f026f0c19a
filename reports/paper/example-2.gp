# To redraw, in this folder: gnuplot example-2.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 626 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'example-2.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'Shock-entropy wave interaction' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.91049
unset logscale x; set xrange [-5.0:5.0]; set xtics ('-4' -4.0, '-2' -2.0, '0' 0.0, '2' 2.0, '4' 4.0)
unset logscale y; set yrange [0.8610728981821999:1.7176968291466879]; set ytics ('0.9' 0.9, '1' 1.0, '1.1' 1.1, '1.2' 1.2, '1.3' 1.3, '1.4' 1.4, '1.5' 1.5, '1.6' 1.6, '1.7' 1.7)
set xlabel 'x'; set ylabel 'density'
plot 'example-2.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'example-2.dat' index 1 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-2.dat' index 2 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title 'Zoom at [0, 3]' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.91049
unset logscale x; set xrange [0.0:3.0]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5, '3' 3.0)
unset logscale y; set yrange [1.335653930165506:1.695097732385578]; set ytics ('1.35' 1.35, '1.4' 1.4, '1.45' 1.45, '1.5' 1.5, '1.55' 1.55, '1.6' 1.6, '1.65' 1.65)
set xlabel 'x'; set ylabel 'density'
plot 'example-2.dat' index 3 using 1:2 with lines lc 'black' lw 1, \
  'example-2.dat' index 4 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-2.dat' index 5 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'Reference', \
  keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'Old CU (cu)', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'New CU (lcd)'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.2000in, 3.9100in font 'sans,9' fontscale 0.75 
set output 'example-2.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'Shock-entropy wave interaction' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.91049
unset logscale x; set xrange [-5.0:5.0]; set xtics ('-4' -4.0, '-2' -2.0, '0' 0.0, '2' 2.0, '4' 4.0)
unset logscale y; set yrange [0.8610728981821999:1.7176968291466879]; set ytics ('0.9' 0.9, '1' 1.0, '1.1' 1.1, '1.2' 1.2, '1.3' 1.3, '1.4' 1.4, '1.5' 1.5, '1.6' 1.6, '1.7' 1.7)
set xlabel 'x'; set ylabel 'density'
plot 'example-2.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'example-2.dat' index 1 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-2.dat' index 2 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title 'Zoom at [0, 3]' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.91049
unset logscale x; set xrange [0.0:3.0]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5, '3' 3.0)
unset logscale y; set yrange [1.335653930165506:1.695097732385578]; set ytics ('1.35' 1.35, '1.4' 1.4, '1.45' 1.45, '1.5' 1.5, '1.55' 1.55, '1.6' 1.6, '1.65' 1.65)
set xlabel 'x'; set ylabel 'density'
plot 'example-2.dat' index 3 using 1:2 with lines lc 'black' lw 1, \
  'example-2.dat' index 4 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-2.dat' index 5 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'Reference', \
  keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'Old CU (cu)', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'New CU (lcd)'
unset multiplot
unset output
