# To redraw, in this folder: gnuplot wavenumber.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 722 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'wavenumber.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'Dispersion' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.33481; set tmargin at screen 0.92239
unset logscale x; set xrange [0.0:3.141592653589793]; set xtics ('0' 0.0, 'π/4' 0.7853981633974483, 'π/2' 1.5707963267948966, '3π/4' 2.356194490192345, 'π' 3.141592653589793)
unset logscale y; set yrange [-0.15707963267948966:3.2986722862692828]; set ytics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5, '3' 3.0)
set xlabel 'k Δx'; set ylabel 'modified wavenumber'
plot 'wavenumber.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'wavenumber.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 5 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 6 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 7 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'wavenumber.dat' index 8 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'wavenumber.dat' index 9 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 10 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 11 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 12 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 13 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 14 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 15 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
set title 'Dissipation' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.33481; set tmargin at screen 0.92239
unset logscale x; set xrange [0.0:3.141592653589793]; set xtics ('0' 0.0, 'π/4' 0.7853981633974483, 'π/2' 1.5707963267948966, '3π/4' 2.356194490192345, 'π' 3.141592653589793)
set logscale y; set yrange [3.492221886204076e-07:13.301523598164916]; set ytics ('10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set xlabel 'k Δx'; set ylabel 'decay per cell crossed'
plot 'wavenumber.dat' index 16 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 17 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 18 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 19 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 20 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 21 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 22 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'wavenumber.dat' index 23 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'wavenumber.dat' index 24 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 25 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 26 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 27 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 28 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 29 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 30 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.21286
set key inside center center vertical maxrows 4 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu-kl', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'ldcu', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'rusanov', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'hlle', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'hllc', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'roe', \
  keyentry with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd-robust', \
  keyentry with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale title 'godunov', \
  keyentry with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale title 'tv', \
  keyentry with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale title 'hllc-lm', \
  keyentry with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale title 'lhllc', \
  keyentry with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale title 'slau2', \
  keyentry with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale title 'entropy-stable'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.2000in, 4.5100in font 'sans,9' fontscale 0.75 
set output 'wavenumber.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'Dispersion' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.33481; set tmargin at screen 0.92239
unset logscale x; set xrange [0.0:3.141592653589793]; set xtics ('0' 0.0, 'π/4' 0.7853981633974483, 'π/2' 1.5707963267948966, '3π/4' 2.356194490192345, 'π' 3.141592653589793)
unset logscale y; set yrange [-0.15707963267948966:3.2986722862692828]; set ytics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5, '3' 3.0)
set xlabel 'k Δx'; set ylabel 'modified wavenumber'
plot 'wavenumber.dat' index 0 using 1:2 with lines lc 'black' lw 1, \
  'wavenumber.dat' index 1 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 2 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 3 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 4 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 5 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 6 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 7 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'wavenumber.dat' index 8 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'wavenumber.dat' index 9 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 10 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 11 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 12 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 13 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 14 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 15 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
set title 'Dissipation' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.33481; set tmargin at screen 0.92239
unset logscale x; set xrange [0.0:3.141592653589793]; set xtics ('0' 0.0, 'π/4' 0.7853981633974483, 'π/2' 1.5707963267948966, '3π/4' 2.356194490192345, 'π' 3.141592653589793)
set logscale y; set yrange [3.492221886204076e-07:13.301523598164916]; set ytics ('10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001, '10⁻²' 0.01, '10⁻¹' 0.1, '10⁰' 1.0, '10¹' 10.0)
set xlabel 'k Δx'; set ylabel 'decay per cell crossed'
plot 'wavenumber.dat' index 16 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 17 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 18 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 19 using 1:2 with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 20 using 1:2 with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 21 using 1:2 with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 22 using 1:2 with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.33*scale, \
  'wavenumber.dat' index 23 using 1:2 with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.39*scale, \
  'wavenumber.dat' index 24 using 1:2 with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.37*scale, \
  'wavenumber.dat' index 25 using 1:2 with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.24*scale, \
  'wavenumber.dat' index 26 using 1:2 with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.33*scale, \
  'wavenumber.dat' index 27 using 1:2 with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.30*scale, \
  'wavenumber.dat' index 28 using 1:2 with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.42*scale, \
  'wavenumber.dat' index 29 using 1:2 with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.30*scale, \
  'wavenumber.dat' index 30 using 1:2 with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.33*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.21286
set key inside center center vertical maxrows 4 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc 'black' lw 1 title 'exact', \
  keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'cu-kl', \
  keyentry with linespoints lc '#CC79A7' dt 1 lw 1 pt 9 ps 0.50*scale title 'ldcu', \
  keyentry with linespoints lc '#E69F00' dt 1 lw 1 pt 12 ps 0.70*scale title 'rusanov', \
  keyentry with linespoints lc '#56B4E9' dt 1 lw 1 pt 11 ps 0.50*scale title 'hlle', \
  keyentry with linespoints lc '#6A3D9A' dt 1 lw 1 pt 2 ps 0.55*scale title 'hllc', \
  keyentry with linespoints lc '#7F7F00' dt 1 lw 1 pt 1 ps 0.65*scale title 'roe', \
  keyentry with linespoints lc '#8B4513' dt 1 lw 1 pt 6 ps 0.62*scale title 'lcd-robust', \
  keyentry with linespoints lc '#0072B2' dt 2 lw 1 pt 7 ps 0.40*scale title 'godunov', \
  keyentry with linespoints lc '#D55E00' dt 2 lw 1 pt 4 ps 0.55*scale title 'tv', \
  keyentry with linespoints lc '#009E73' dt 2 lw 1 pt 9 ps 0.50*scale title 'hllc-lm', \
  keyentry with linespoints lc '#CC79A7' dt 2 lw 1 pt 12 ps 0.70*scale title 'lhllc', \
  keyentry with linespoints lc '#E69F00' dt 2 lw 1 pt 11 ps 0.50*scale title 'slau2', \
  keyentry with linespoints lc '#56B4E9' dt 2 lw 1 pt 2 ps 0.55*scale title 'entropy-stable'
unset multiplot
unset output
