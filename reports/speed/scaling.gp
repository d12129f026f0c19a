# To redraw, in this folder: gnuplot scaling.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 618 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'scaling.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0933; set size 0.5000, 0.9067
set title 'lcd in 2-D' offset 0, -0.5
set logscale x; set xrange [2.599208e+01:2.521384e+03]; set xlabel 'cells a side'; set xtics ('32' 32, '64' 64, '128' 128, '400' 400, '1024' 1024, '2048' 2048)
unset logscale y; set yrange [0.000000e+00:2.805965e+01]; set ylabel 'million cell-steps a second'; set ytics 5.000000e+00
plot 'scaling.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'scaling.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
set origin 0.5000, 0.0933; set size 0.5000, 0.9067
set title 'lcd in 1-D' offset 0, -0.5
set logscale x; set xrange [1.465823e+02:1.364421e+05]; set xlabel 'cells'; set xtics ('200' 200, '1000' 1000, '4096' 4096, '20000' 20000, '100000' 100000)
unset logscale y; set yrange [0.000000e+00:6.496705e+01]; set ylabel 'million cell-steps a second'; set ytics 1.000000e+01
plot 'scaling.dat' index 2 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'scaling.dat' index 3 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.09326424870466322; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title '1 thread', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title '2 threads'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.20in, 3.86in font 'sans,9' fontscale 0.75
set output 'scaling.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0933; set size 0.5000, 0.9067
set title 'lcd in 2-D' offset 0, -0.5
set logscale x; set xrange [2.599208e+01:2.521384e+03]; set xlabel 'cells a side'; set xtics ('32' 32, '64' 64, '128' 128, '400' 400, '1024' 1024, '2048' 2048)
unset logscale y; set yrange [0.000000e+00:2.805965e+01]; set ylabel 'million cell-steps a second'; set ytics 5.000000e+00
plot 'scaling.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'scaling.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
set origin 0.5000, 0.0933; set size 0.5000, 0.9067
set title 'lcd in 1-D' offset 0, -0.5
set logscale x; set xrange [1.465823e+02:1.364421e+05]; set xlabel 'cells'; set xtics ('200' 200, '1000' 1000, '4096' 4096, '20000' 20000, '100000' 100000)
unset logscale y; set yrange [0.000000e+00:6.496705e+01]; set ylabel 'million cell-steps a second'; set ytics 1.000000e+01
plot 'scaling.dat' index 2 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'scaling.dat' index 3 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.09326424870466322; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title '1 thread', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title '2 threads'
unset multiplot
unset output
