# To redraw, in this folder: gnuplot scaling.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1472, 626 font 'sans,9' fontscale 1.65 linewidth 1.7
set output 'scaling.png'.suffix
scale = 2.6
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'lcd in 2-D' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.91049
set logscale x; set xrange [25.992076683399535:2521.3837585303886]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '400' 400.0, '1024' 1024.0, '2048' 2048.0)
unset logscale y; set yrange [0.0:35.63034568956706]; set ytics ('0' 0.0, '5' 5.0, '10' 10.0, '15' 15.0, '20' 20.0, '25' 25.0, '30' 30.0, '35' 35.0)
set xlabel 'cells a side'; set ylabel 'million cell-steps a second'
plot 'scaling.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'scaling.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
set title 'lcd in 1-D' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.91049
set logscale x; set xrange [146.5822877108538:136442.13303214184]; set xtics ('200' 200.0, '1000' 1000.0, '4096' 4096.0, '20000' 20000.0, '100000' 100000.0)
unset logscale y; set yrange [0.0:82.58929138080046]; set ytics ('0' 0.0, '10' 10.0, '20' 20.0, '30' 30.0, '40' 40.0, '50' 50.0, '60' 60.0, '70' 70.0, '80' 80.0)
set xlabel 'cells'; set ylabel 'million cell-steps a second'
plot 'scaling.dat' index 2 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'scaling.dat' index 3 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title '1 thread', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title '2 threads'
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 9.2000in, 3.9100in font 'sans,9' fontscale 0.75 
set output 'scaling.pdf'.suffix
scale = 1
set multiplot title ''
unset key; set border; set tics nomirror; set grid lc '#e4e4e4' lt 1; set errorbars 0.6; set clip two
set title 'lcd in 2-D' offset 0, -0.5
set lmargin at screen 0.08913; set rmargin at screen 0.46196; set bmargin at screen 0.23274; set tmargin at screen 0.91049
set logscale x; set xrange [25.992076683399535:2521.3837585303886]; set xtics ('32' 32.0, '64' 64.0, '128' 128.0, '400' 400.0, '1024' 1024.0, '2048' 2048.0)
unset logscale y; set yrange [0.0:35.63034568956706]; set ytics ('0' 0.0, '5' 5.0, '10' 10.0, '15' 15.0, '20' 20.0, '25' 25.0, '30' 30.0, '35' 35.0)
set xlabel 'cells a side'; set ylabel 'million cell-steps a second'
plot 'scaling.dat' index 0 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'scaling.dat' index 1 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
set title 'lcd in 1-D' offset 0, -0.5
set lmargin at screen 0.58913; set rmargin at screen 0.96196; set bmargin at screen 0.23274; set tmargin at screen 0.91049
set logscale x; set xrange [146.5822877108538:136442.13303214184]; set xtics ('200' 200.0, '1000' 1000.0, '4096' 4096.0, '20000' 20000.0, '100000' 100000.0)
unset logscale y; set yrange [0.0:82.58929138080046]; set ytics ('0' 0.0, '10' 10.0, '20' 20.0, '30' 30.0, '40' 40.0, '50' 50.0, '60' 60.0, '70' 70.0, '80' 80.0)
set xlabel 'cells'; set ylabel 'million cell-steps a second'
plot 'scaling.dat' index 2 using 1:2 with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale, \
  'scaling.dat' index 3 using 1:2 with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid; unset logscale
set lmargin at screen 0.00000; set rmargin at screen 1.00000; set bmargin at screen 0.00000; set tmargin at screen 0.09207
set key inside center center vertical maxrows 1 Left reverse samplen 2.5 width 1
plot [0:1][0:1] -1 notitle, keyentry with linespoints lc '#0072B2' dt 1 lw 1 pt 6 ps 0.62*scale title '1 thread', \
  keyentry with linespoints lc '#D55E00' dt 1 lw 1 pt 7 ps 0.40*scale title '2 threads'
unset multiplot
unset output
