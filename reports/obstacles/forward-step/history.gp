# To redraw, in this folder: gnuplot history.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2208, 1186 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'history.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [-0.1398625921586368:2.937114435331373]; set ytics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5)
set xlabel 't'; set ylabel 'change of total ρ'
plot 'history.dat' index 0 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 1 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [-0.1411887489029179:1.9404166326660999]; set ytics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
set xlabel 't'; set ylabel 'change of total ρu'
plot 'history.dat' index 2 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 3 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [-0.046183856897695275:0.9698609948516008]; set ytics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8)
set xlabel 't'; set ylabel 'change of total ρv'
plot 'history.dat' index 4 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 5 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [-0.6828332946255868:14.339499187137323]; set ytics ('0' 0.0, '2' 2.0, '4' 4.0, '6' 6.0, '8' 8.0, '10' 10.0, '12' 12.0, '14' 14.0)
set xlabel 't'; set ylabel 'change of total E'
plot 'history.dat' index 6 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 7 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [13.473500001339746:15.99040476184096]; set ytics ('13.5' 13.5, '14' 14.0, '14.5' 14.5, '15' 15.0, '15.5' 15.5)
set xlabel 't'; set ylabel 'kinetic energy'
plot 'history.dat' index 8 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 9 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [-2.7672276903071475:0.13177274715748322]; set ytics ('-2.5' -2.5, '-2' -2.0, '-1.5' -1.5, '-1' -1.0, '-0.5' -0.5, '0' 0.0)
set xlabel 't'; set ylabel 'change of total entropy'
plot 'history.dat' index 10 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 11 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.04858
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'lcd', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'lcd-robust'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 13.80in, 7.41in font 'sans,9' fontscale 0.75
set output 'history.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [-0.1398625921586368:2.937114435331373]; set ytics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5)
set xlabel 't'; set ylabel 'change of total ρ'
plot 'history.dat' index 0 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 1 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [-0.1411887489029179:1.9404166326660999]; set ytics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
set xlabel 't'; set ylabel 'change of total ρu'
plot 'history.dat' index 2 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 3 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [-0.046183856897695275:0.9698609948516008]; set ytics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8)
set xlabel 't'; set ylabel 'change of total ρv'
plot 'history.dat' index 4 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 5 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [-0.6828332946255868:14.339499187137323]; set ytics ('0' 0.0, '2' 2.0, '4' 4.0, '6' 6.0, '8' 8.0, '10' 10.0, '12' 12.0, '14' 14.0)
set xlabel 't'; set ylabel 'change of total E'
plot 'history.dat' index 6 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 7 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [13.473500001339746:15.99040476184096]; set ytics ('13.5' 13.5, '14' 14.0, '14.5' 14.5, '15' 15.0, '15.5' 15.5)
set xlabel 't'; set ylabel 'kinetic energy'
plot 'history.dat' index 8 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 9 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.2:4.2]; set xtics ('0' 0.0, '1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0)
unset logscale y; set yrange [-2.7672276903071475:0.13177274715748322]; set ytics ('-2.5' -2.5, '-2' -2.0, '-1.5' -1.5, '-1' -1.0, '-0.5' -0.5, '0' 0.0)
set xlabel 't'; set ylabel 'change of total entropy'
plot 'history.dat' index 10 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 11 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.04858
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'lcd', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'lcd-robust'
unset multiplot
unset output
