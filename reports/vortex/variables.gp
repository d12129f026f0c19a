# To redraw, in this folder: gnuplot variables.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2208, 1746 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'variables.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [1.1297178102209595e-08:0.0030372735615751445]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρ'
plot 'variables.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [2.1417531492304214e-08:0.005853047682837219]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of u'
plot 'variables.dat' index 5 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 6 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 7 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 8 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 9 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [1.9931074728303593e-08:0.005953520904771957]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of v'
plot 'variables.dat' index 10 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 11 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 12 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 13 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 14 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [9.112023280891736e-09:0.004437151567339099]; set ytics ('10⁻⁸' 1e-08, '10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of p'
plot 'variables.dat' index 15 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 16 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 17 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 18 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 19 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [2.1161979821336563e-08:0.0062854255991817275]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρu'
plot 'variables.dat' index 20 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 21 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 22 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 23 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 24 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [2.1455825069843555e-08:0.005433396710055549]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρv'
plot 'variables.dat' index 25 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 26 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 27 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 28 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 29 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.08341; set tmargin at screen 0.34464
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [4.501486773755853e-08:0.014620666499804822]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001, '10⁻²' 0.01)
set xlabel 'cells in x'; set ylabel 'L¹ error of E'
plot 'variables.dat' index 30 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 31 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 32 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 33 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 34 using 1:2 with lines lc '#666666' lw 1 dt 3
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.03300
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'order 2', \
  keyentry with lines lc '#666666' lw 1 dt 3 title 'order 5'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 13.8000in, 10.9100in font 'sans,9' fontscale 0.75 
set output 'variables.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [1.1297178102209595e-08:0.0030372735615751445]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρ'
plot 'variables.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 2 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 3 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 4 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [2.1417531492304214e-08:0.005853047682837219]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of u'
plot 'variables.dat' index 5 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 6 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 7 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 8 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 9 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.72502; set tmargin at screen 0.98625
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [1.9931074728303593e-08:0.005953520904771957]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of v'
plot 'variables.dat' index 10 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 11 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 12 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 13 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 14 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [9.112023280891736e-09:0.004437151567339099]; set ytics ('10⁻⁸' 1e-08, '10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of p'
plot 'variables.dat' index 15 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 16 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 17 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 18 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 19 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [2.1161979821336563e-08:0.0062854255991817275]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρu'
plot 'variables.dat' index 20 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 21 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 22 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 23 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 24 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.40422; set tmargin at screen 0.66544
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [2.1455825069843555e-08:0.005433396710055549]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001)
set xlabel 'cells in x'; set ylabel 'L¹ error of ρv'
plot 'variables.dat' index 25 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 26 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 27 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 28 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 29 using 1:2 with lines lc '#666666' lw 1 dt 3
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.08341; set tmargin at screen 0.34464
set logscale x; set xrange [34.78260869565218:368.0]; set xtics ('40' 40.0, '80' 80.0, '160' 160.0, '320' 320.0)
set logscale y; set yrange [4.501486773755853e-08:0.014620666499804822]; set ytics ('10⁻⁷' 1e-07, '10⁻⁶' 1e-06, '10⁻⁵' 1e-05, '10⁻⁴' 0.0001, '10⁻³' 0.001, '10⁻²' 0.01)
set xlabel 'cells in x'; set ylabel 'L¹ error of E'
plot 'variables.dat' index 30 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'variables.dat' index 31 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale, \
  'variables.dat' index 32 using 1:2 with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale, \
  'variables.dat' index 33 using 1:2 with lines lc '#666666' lw 1 dt 2, \
  'variables.dat' index 34 using 1:2 with lines lc '#666666' lw 1 dt 3
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.03300
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title 'cu', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title 'lcd', \
  keyentry with linespoints lc '#009E73' dt 1 lw 1 pt 4 ps 0.55*scale title 'lcd/aweno-z', \
  keyentry with lines lc '#666666' lw 1 dt 2 title 'order 2', \
  keyentry with lines lc '#666666' lw 1 dt 3 title 'order 5'
unset multiplot
unset output
