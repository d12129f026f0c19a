# To redraw, in this folder: gnuplot example-5-spectrum.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 957, 794 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'example-5-spectrum.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '2-D Riemann problem, configuration 3, off centre' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.18347; set tmargin at screen 0.92944
set logscale x; set xrange [0.546078182709265:587.4845583618606]; set xtics ('10⁰' 1.0, '10¹' 10.0, '10²' 100.0)
set logscale y; set yrange [1.350305906832565e-08:0.17110062644798696]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1)
set xlabel 'waves across the domain'; set ylabel 'kinetic energy'
plot 'example-5-spectrum.dat' index 0 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-5-spectrum.dat' index 1 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.07258
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'Old CU', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'New CU'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 5.9800in, 4.9600in font 'sans,9' fontscale 0.75 
set output 'example-5-spectrum.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '2-D Riemann problem, configuration 3, off centre' offset 0, -0.5
set lmargin at screen 0.13712; set rmargin at screen 0.94147; set bmargin at screen 0.18347; set tmargin at screen 0.92944
set logscale x; set xrange [0.546078182709265:587.4845583618606]; set xtics ('10⁰' 1.0, '10¹' 10.0, '10²' 100.0)
set logscale y; set yrange [1.350305906832565e-08:0.17110062644798696]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1)
set xlabel 'waves across the domain'; set ylabel 'kinetic energy'
plot 'example-5-spectrum.dat' index 0 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-5-spectrum.dat' index 1 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.07258
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'Old CU', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'New CU'
unset multiplot
unset output
