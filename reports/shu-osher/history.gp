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
unset logscale x; set xrange [-0.09000000000000001:1.8900000000000001]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
unset logscale y; set yrange [-0.9127667009490296:19.16810071992962]; set ytics ('0' 0.0, '5' 5.0, '10' 10.0, '15' 15.0)
set xlabel 't'; set ylabel 'change of total ρ'
plot 'history.dat' index 0 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 1 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4, \
  'history.dat' index 2 using 1:2 with lines lc '#009E73' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.09000000000000001:1.8900000000000001]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
unset logscale y; set yrange [-3.240000167707649:68.04000352186063]; set ytics ('0' 0.0, '10' 10.0, '20' 20.0, '30' 30.0, '40' 40.0, '50' 50.0, '60' 60.0)
set xlabel 't'; set ylabel 'change of total ρu'
plot 'history.dat' index 3 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 4 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4, \
  'history.dat' index 5 using 1:2 with lines lc '#009E73' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.09000000000000001:1.8900000000000001]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
unset logscale y; set yrange [-11.713836749050548:245.9905717300615]; set ytics ('0' 0.0, '50' 50.0, '100' 100.0, '150' 150.0, '200' 200.0)
set xlabel 't'; set ylabel 'change of total E'
plot 'history.dat' index 6 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 7 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4, \
  'history.dat' index 8 using 1:2 with lines lc '#009E73' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.09000000000000001:1.8900000000000001]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
unset logscale y; set yrange [9.070831801295634:102.84592267039342]; set ytics ('10' 10.0, '20' 20.0, '30' 30.0, '40' 40.0, '50' 50.0, '60' 60.0, '70' 70.0, '80' 80.0, '90' 90.0, '100' 100.0)
set xlabel 't'; set ylabel 'kinetic energy'
plot 'history.dat' index 9 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 10 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4, \
  'history.dat' index 11 using 1:2 with lines lc '#009E73' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.09000000000000001:1.8900000000000001]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
unset logscale y; set yrange [-29.00663387881287:1.3812682799434701]; set ytics ('-25' -25.0, '-20' -20.0, '-15' -15.0, '-10' -10.0, '-5' -5.0, '0' 0.0)
set xlabel 't'; set ylabel 'change of total entropy'
plot 'history.dat' index 12 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 13 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4, \
  'history.dat' index 14 using 1:2 with lines lc '#009E73' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.04858
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'cu', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'lcd', \
  keyentry with lines lc '#009E73' dt 1 lw 1.4 title 'lcd/aweno-z'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 13.8000in, 7.4100in font 'sans,9' fontscale 0.75 
set output 'history.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.09000000000000001:1.8900000000000001]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
unset logscale y; set yrange [-0.9127667009490296:19.16810071992962]; set ytics ('0' 0.0, '5' 5.0, '10' 10.0, '15' 15.0)
set xlabel 't'; set ylabel 'change of total ρ'
plot 'history.dat' index 0 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 1 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4, \
  'history.dat' index 2 using 1:2 with lines lc '#009E73' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.09000000000000001:1.8900000000000001]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
unset logscale y; set yrange [-3.240000167707649:68.04000352186063]; set ytics ('0' 0.0, '10' 10.0, '20' 20.0, '30' 30.0, '40' 40.0, '50' 50.0, '60' 60.0)
set xlabel 't'; set ylabel 'change of total ρu'
plot 'history.dat' index 3 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 4 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4, \
  'history.dat' index 5 using 1:2 with lines lc '#009E73' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.09000000000000001:1.8900000000000001]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
unset logscale y; set yrange [-11.713836749050548:245.9905717300615]; set ytics ('0' 0.0, '50' 50.0, '100' 100.0, '150' 150.0, '200' 200.0)
set xlabel 't'; set ylabel 'change of total E'
plot 'history.dat' index 6 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 7 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4, \
  'history.dat' index 8 using 1:2 with lines lc '#009E73' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.09000000000000001:1.8900000000000001]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
unset logscale y; set yrange [9.070831801295634:102.84592267039342]; set ytics ('10' 10.0, '20' 20.0, '30' 30.0, '40' 40.0, '50' 50.0, '60' 60.0, '70' 70.0, '80' 80.0, '90' 90.0, '100' 100.0)
set xlabel 't'; set ylabel 'kinetic energy'
plot 'history.dat' index 9 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 10 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4, \
  'history.dat' index 11 using 1:2 with lines lc '#009E73' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.09000000000000001:1.8900000000000001]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5)
unset logscale y; set yrange [-29.00663387881287:1.3812682799434701]; set ytics ('-25' -25.0, '-20' -20.0, '-15' -15.0, '-10' -10.0, '-5' -5.0, '0' 0.0)
set xlabel 't'; set ylabel 'change of total entropy'
plot 'history.dat' index 12 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 13 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4, \
  'history.dat' index 14 using 1:2 with lines lc '#009E73' dt 1 lw 1.4
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.04858
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with lines lc '#0072B2' dt 1 lw 1.4 title 'cu', \
  keyentry with lines lc '#D55E00' dt 1 lw 1.4 title 'lcd', \
  keyentry with lines lc '#009E73' dt 1 lw 1.4 title 'lcd/aweno-z'
unset multiplot
unset output
