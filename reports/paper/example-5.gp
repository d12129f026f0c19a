# To redraw, in this folder: gnuplot example-5.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1994, 910 font 'sans,17' fontscale 1 linewidth 1
set output 'example-5.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6
unset logscale x; set xrange [0.0:1.2]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0, '1.2' 1.2)
unset logscale y; set yrange [0.0:1.2]; set ytics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0, '1.2' 1.2)
unset logscale cb; set cbrange [0.138:1.7782006239783503]; set cbtics ('0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0, '1.2' 1.2, '1.4' 1.4, '1.6' 1.6)
set xlabel 'x'; set ylabel 'y'
set colorbox vertical user origin screen 0.92090, 0.10440 size screen 0.01204, 0.83516
set label 1 'density' at screen 0.98295, 0.52198 center rotate by 90
set multiplot
set lmargin at screen 0.06671; set rmargin at screen 0.44791; set bmargin at screen 0.10440; set tmargin at screen 0.93956
set title 'Old CU, 1000x1000, t = 1' offset 0, -0.5
plot 'example-5.bin' binary skip=0 array=(1000, 1000) format='%double' origin=(0.000600000000000156, 0.000600000000000156) dx=0.0012 dy=0.0012 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.52716; set rmargin at screen 0.90836; set bmargin at screen 0.10440; set tmargin at screen 0.93956
set title 'New CU, 1000x1000, t = 1' offset 0, -0.5
plot 'example-5.bin' binary skip=8000000 array=(1000, 1000) format='%double' origin=(0.000600000000000156, 0.000600000000000156) dx=0.0012 dy=0.0012 using 1 with image
unset colorbox; unset label 1
unset multiplot
unset output
