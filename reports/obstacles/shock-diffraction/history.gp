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
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-16.51018573529268:346.7139004411463]; set ytics ('0' 0.0, '50' 50.0, '100' 100.0, '150' 150.0, '200' 200.0, '250' 250.0, '300' 300.0)
set xlabel 't'; set ylabel 'change of total ρ'
plot 'history.dat' index 0 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 1 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-84.3168356023769:1770.6535476499146]; set ytics ('0' 0.0, '200' 200.0, '400' 400.0, '600' 600.0, '800' 800.0, '1000' 1000.0, '1200' 1200.0, '1400' 1400.0, '1600' 1600.0)
set xlabel 't'; set ylabel 'change of total ρu'
plot 'history.dat' index 2 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 3 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-376.44780647534054:17.926086022635264]; set ytics ('-350' -350.0, '-300' -300.0, '-250' -250.0, '-200' -200.0, '-150' -150.0, '-100' -100.0, '-50' -50.0, '0' 0.0)
set xlabel 't'; set ylabel 'change of total ρv'
plot 'history.dat' index 4 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 5 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-383.973262099268:8063.438504084628]; set ytics ('0' 0.0, '1000' 1000.0, '2000' 2000.0, '3000' 3000.0, '4000' 4000.0, '5000' 5000.0, '6000' 6000.0, '7000' 7000.0, '8000' 8000.0)
set xlabel 't'; set ylabel 'change of total E'
plot 'history.dat' index 6 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 7 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-35.51493460013211:3965.8322269029386]; set ytics ('0' 0.0, '500' 500.0, '1000' 1000.0, '1500' 1500.0, '2000' 2000.0, '2500' 2500.0, '3000' 3000.0, '3500' 3500.0)
set xlabel 't'; set ylabel 'kinetic energy'
plot 'history.dat' index 8 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 9 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-906.5152017576737:43.16739055988923]; set ytics ('-900' -900.0, '-800' -800.0, '-700' -700.0, '-600' -600.0, '-500' -500.0, '-400' -400.0, '-300' -300.0, '-200' -200.0, '-100' -100.0, '0' 0.0)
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
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-16.51018573529268:346.7139004411463]; set ytics ('0' 0.0, '50' 50.0, '100' 100.0, '150' 150.0, '200' 200.0, '250' 250.0, '300' 300.0)
set xlabel 't'; set ylabel 'change of total ρ'
plot 'history.dat' index 0 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 1 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-84.3168356023769:1770.6535476499146]; set ytics ('0' 0.0, '200' 200.0, '400' 400.0, '600' 600.0, '800' 800.0, '1000' 1000.0, '1200' 1200.0, '1400' 1400.0, '1600' 1600.0)
set xlabel 't'; set ylabel 'change of total ρu'
plot 'history.dat' index 2 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 3 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.59514; set tmargin at screen 0.97976
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-376.44780647534054:17.926086022635264]; set ytics ('-350' -350.0, '-300' -300.0, '-250' -250.0, '-200' -200.0, '-150' -150.0, '-100' -100.0, '-50' -50.0, '0' 0.0)
set xlabel 't'; set ylabel 'change of total ρv'
plot 'history.dat' index 4 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 5 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.05942; set rmargin at screen 0.30797; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-383.973262099268:8063.438504084628]; set ytics ('0' 0.0, '1000' 1000.0, '2000' 2000.0, '3000' 3000.0, '4000' 4000.0, '5000' 5000.0, '6000' 6000.0, '7000' 7000.0, '8000' 8000.0)
set xlabel 't'; set ylabel 'change of total E'
plot 'history.dat' index 6 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 7 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.39275; set rmargin at screen 0.64130; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-35.51493460013211:3965.8322269029386]; set ytics ('0' 0.0, '500' 500.0, '1000' 1000.0, '1500' 1500.0, '2000' 2000.0, '2500' 2500.0, '3000' 3000.0, '3500' 3500.0)
set xlabel 't'; set ylabel 'kinetic energy'
plot 'history.dat' index 8 using 1:2 with lines lc '#0072B2' dt 1 lw 1.4, \
  'history.dat' index 9 using 1:2 with lines lc '#D55E00' dt 1 lw 1.4
set title '' offset 0, -0.5
set lmargin at screen 0.72609; set rmargin at screen 0.97464; set bmargin at screen 0.12281; set tmargin at screen 0.50742
unset logscale x; set xrange [-0.11499999999999999:2.415]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0)
unset logscale y; set yrange [-906.5152017576737:43.16739055988923]; set ytics ('-900' -900.0, '-800' -800.0, '-700' -700.0, '-600' -600.0, '-500' -500.0, '-400' -400.0, '-300' -300.0, '-200' -200.0, '-100' -100.0, '0' 0.0)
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
