# To redraw, in this folder: gnuplot wavenumber.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 650 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'wavenumber.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.1379; set size 0.5000, 0.8621
set title 'Dispersion' offset 0, -0.5
unset logscale x; set xrange [0.000000e+00:3.141593e+00]; set xlabel 'k Δx'; set xtics ('0' 0, 'π/4' 0.7853981633974483, 'π/2' 1.5707963267948966, '3π/4' 2.356194490192345, 'π' 3.141592653589793)
unset logscale y; set yrange [-1.570796e-01:3.298672e+00]; set ylabel 'modified wavenumber'; set ytics 5.000000e-01
plot 'wavenumber.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'wavenumber.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 5 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 6 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 7 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'wavenumber.dat' index 8 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale
set origin 0.5000, 0.1379; set size 0.5000, 0.8621
set title 'Dissipation' offset 0, -0.5
unset logscale x; set xrange [0.000000e+00:3.141593e+00]; set xlabel 'k Δx'; set xtics ('0' 0, 'π/4' 0.7853981633974483, 'π/2' 1.5707963267948966, '3π/4' 2.356194490192345, 'π' 3.141592653589793)
set logscale y; set yrange [3.492222e-07:1.330152e+01]; set ylabel 'decay per cell crossed'; set ytics ('10⁻⁷' 1e-7, '10⁻⁶' 1e-6, '10⁻⁵' 1e-5, '10⁻⁴' 1e-4, '10⁻³' 1e-3, '10⁻²' 1e-2, '10⁻¹' 1e-1, '10⁰' 1e0, '10¹' 1e1)
plot 'wavenumber.dat' index 9 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 10 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 11 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 12 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 13 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 14 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 15 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'wavenumber.dat' index 16 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.13793103448275862; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 2 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu-kl', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'ldcu', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'rusanov', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'hlle', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'hllc', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'roe'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.20in, 4.06in font 'sans,9' fontscale 0.75
set output 'wavenumber.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set format '%g'
set margins 10.5, 2.5, 3.4, 2.2; set errorbars 0.6; set clip two
set origin 0.0000, 0.1379; set size 0.5000, 0.8621
set title 'Dispersion' offset 0, -0.5
unset logscale x; set xrange [0.000000e+00:3.141593e+00]; set xlabel 'k Δx'; set xtics ('0' 0, 'π/4' 0.7853981633974483, 'π/2' 1.5707963267948966, '3π/4' 2.356194490192345, 'π' 3.141592653589793)
unset logscale y; set yrange [-1.570796e-01:3.298672e+00]; set ylabel 'modified wavenumber'; set ytics 5.000000e-01
plot 'wavenumber.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'wavenumber.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 5 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 6 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 7 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'wavenumber.dat' index 8 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale
set origin 0.5000, 0.1379; set size 0.5000, 0.8621
set title 'Dissipation' offset 0, -0.5
unset logscale x; set xrange [0.000000e+00:3.141593e+00]; set xlabel 'k Δx'; set xtics ('0' 0, 'π/4' 0.7853981633974483, 'π/2' 1.5707963267948966, '3π/4' 2.356194490192345, 'π' 3.141592653589793)
set logscale y; set yrange [3.492222e-07:1.330152e+01]; set ylabel 'decay per cell crossed'; set ytics ('10⁻⁷' 1e-7, '10⁻⁶' 1e-6, '10⁻⁵' 1e-5, '10⁻⁴' 1e-4, '10⁻³' 1e-3, '10⁻²' 1e-2, '10⁻¹' 1e-1, '10⁰' 1e0, '10¹' 1e1)
plot 'wavenumber.dat' index 9 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 10 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 11 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 12 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 13 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 14 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 15 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'wavenumber.dat' index 16 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set origin 0, 0; set size 1, 0.13793103448275862; set margins 0, 0, 0, 0
set key inside center center vertical maxrows 2 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu-kl', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'ldcu', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'rusanov', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'hlle', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'hllc', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'roe'
unset multiplot
unset output
