# To redraw, in this folder: gnuplot example-9-spectrum.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 957, 786 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'example-9-spectrum.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0733; set size 1.0000, 0.9267
set title 'Rayleigh-Taylor instability' offset 0, -0.5
set logscale x; set xrange [5.835961e-01:1.455416e+02]; set xlabel 'waves across the domain'; set xtics ('10⁻¹' 1e-1, '10⁰' 1e0, '10¹' 1e1, '10²' 1e2)
set logscale y; set yrange [3.748800e-12:9.409314e-02]; set ylabel 'kinetic energy'; set ytics ('10⁻¹²' 1e-12, '10⁻¹⁰' 1e-10, '10⁻⁸' 1e-8, '10⁻⁶' 1e-6, '10⁻⁴' 1e-4, '10⁻²' 1e-2)
plot 'example-9-spectrum.dat' index 0 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-9-spectrum.dat' index 1 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.07331975560081468; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'Old CU', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'New CU'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 5.98in, 4.91in font 'sans,9' fontscale 0.75
set output 'example-9-spectrum.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.0733; set size 1.0000, 0.9267
set title 'Rayleigh-Taylor instability' offset 0, -0.5
set logscale x; set xrange [5.835961e-01:1.455416e+02]; set xlabel 'waves across the domain'; set xtics ('10⁻¹' 1e-1, '10⁰' 1e0, '10¹' 1e1, '10²' 1e2)
set logscale y; set yrange [3.748800e-12:9.409314e-02]; set ylabel 'kinetic energy'; set ytics ('10⁻¹²' 1e-12, '10⁻¹⁰' 1e-10, '10⁻⁸' 1e-8, '10⁻⁶' 1e-6, '10⁻⁴' 1e-4, '10⁻²' 1e-2)
plot 'example-9-spectrum.dat' index 0 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'example-9-spectrum.dat' index 1 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.07331975560081468; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'Old CU', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'New CU'
unset multiplot
unset output
