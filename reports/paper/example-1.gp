# To redraw, in this folder: gnuplot example-1.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2208, 626 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'example-1.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'Shock-bubble interaction' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.23274; set tmargin at screen 0.91049
unset logscale x; set xrange [-1.0:1.0]; set xtics ('-1' -1.0, '-0.5' -0.5, '0' 0.0, '0.5' 0.5, '1' 1.0)
unset logscale y; set yrange [0.3824679301089804:22.706886324751384]; set ytics ('5' 5.0, '10' 10.0, '15' 15.0, '20' 20.0)
set xlabel 'x'; set ylabel 'density'
plot 'example-1.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set title 'Zoom at [-0.65, -0.1]' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.23274; set tmargin at screen 0.91049
unset logscale x; set xrange [-0.65:-0.1]; set xtics ('-0.6' -0.6, '-0.5' -0.5, '-0.4' -0.4, '-0.3' -0.3, '-0.2' -0.2, '-0.1' -0.1)
unset logscale y; set yrange [0.38340046499546143:22.70684191832822]; set ytics ('5' 5.0, '10' 10.0, '15' 15.0, '20' 20.0)
set xlabel 'x'; set ylabel 'density'
plot 'example-1.dat' index 3 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 4 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 5 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set title 'Zoom at [-0.5, -0.4]' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.23274; set tmargin at screen 0.91049
unset logscale x; set xrange [-0.5:-0.4]; set xtics ('-0.5' -0.5, '-0.48' -0.48, '-0.46' -0.46, '-0.44' -0.44, '-0.42' -0.42, '-0.4' -0.4)
unset logscale y; set yrange [15.633250871320291:21.980658565646085]; set ytics ('16' 16.0, '17' 17.0, '18' 18.0, '19' 19.0, '20' 20.0, '21' 21.0)
set xlabel 'x'; set ylabel 'density'
plot 'example-1.dat' index 6 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 7 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 8 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'Reference', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'Old CU (cu)', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'New CU (lcd)'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 13.8000in, 3.9100in font 'sans,9' fontscale 0.75 
set output 'example-1.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'Shock-bubble interaction' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.23274; set tmargin at screen 0.91049
unset logscale x; set xrange [-1.0:1.0]; set xtics ('-1' -1.0, '-0.5' -0.5, '0' 0.0, '0.5' 0.5, '1' 1.0)
unset logscale y; set yrange [0.3824679301089804:22.706886324751384]; set ytics ('5' 5.0, '10' 10.0, '15' 15.0, '20' 20.0)
set xlabel 'x'; set ylabel 'density'
plot 'example-1.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set title 'Zoom at [-0.65, -0.1]' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.23274; set tmargin at screen 0.91049
unset logscale x; set xrange [-0.65:-0.1]; set xtics ('-0.6' -0.6, '-0.5' -0.5, '-0.4' -0.4, '-0.3' -0.3, '-0.2' -0.2, '-0.1' -0.1)
unset logscale y; set yrange [0.38340046499546143:22.70684191832822]; set ytics ('5' 5.0, '10' 10.0, '15' 15.0, '20' 20.0)
set xlabel 'x'; set ylabel 'density'
plot 'example-1.dat' index 3 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 4 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 5 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
set title 'Zoom at [-0.5, -0.4]' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.23274; set tmargin at screen 0.91049
unset logscale x; set xrange [-0.5:-0.4]; set xtics ('-0.5' -0.5, '-0.48' -0.48, '-0.46' -0.46, '-0.44' -0.44, '-0.42' -0.42, '-0.4' -0.4)
unset logscale y; set yrange [15.633250871320291:21.980658565646085]; set ytics ('16' 16.0, '17' 17.0, '18' 18.0, '19' 19.0, '20' 20.0, '21' 21.0)
set xlabel 'x'; set ylabel 'density'
plot 'example-1.dat' index 6 using 1:2 with lines lc 'black' lw 1, \
  'example-1.dat' index 7 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'example-1.dat' index 8 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'Reference', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'Old CU (cu)', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'New CU (lcd)'
unset multiplot
unset output
