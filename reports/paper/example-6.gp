# To redraw, in this folder: gnuplot example-6.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2008, 910 font 'sans,17' fontscale 1 linewidth 1
set output 'example-6.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6
unset logscale x; set xrange [0.0:1.5]; set xtics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0, '1.2' 1.2, '1.4' 1.4)
unset logscale y; set yrange [0.0:1.5]; set ytics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0, '1.2' 1.2, '1.4' 1.4)
unset logscale cb; set cbrange [0.08750454445112182:0.20337377697444797]; set cbtics ('0.1' 0.1, '0.12' 0.12, '0.14' 0.14, '0.16' 0.16, '0.18' 0.18, '0.2' 0.2)
set xlabel 'x'; set ylabel 'y'
set colorbox vertical user origin screen 0.91425, 0.10440 size screen 0.01195, 0.83516
set label 1 'density' at screen 0.98307, 0.52198 center rotate by 90
set multiplot
set lmargin at screen 0.06623; set rmargin at screen 0.44468; set bmargin at screen 0.10440; set tmargin at screen 0.93956
set title 'Old CU, 400x400, t = 3.2' offset 0, -0.5
plot 'example-6.bin' binary skip=0 array=(400, 400) format='%double' origin=(0.001875000000000071, 0.001875000000000071) dx=0.00375 dy=0.00375 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.52335; set rmargin at screen 0.90180; set bmargin at screen 0.10440; set tmargin at screen 0.93956
set title 'New CU, 400x400, t = 3.2' offset 0, -0.5
plot 'example-6.bin' binary skip=1280000 array=(400, 400) format='%double' origin=(0.001875000000000071, 0.001875000000000071) dx=0.00375 dy=0.00375 using 1 with image
unset colorbox; unset label 1
unset multiplot
unset output
