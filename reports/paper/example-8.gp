# To redraw, in this folder: gnuplot example-8.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2002, 2730 font 'sans,17' fontscale 1 linewidth 1
set output 'example-8.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6
unset logscale x; set xrange [-0.5:0.5]; set xtics ('-0.4' -0.4, '-0.2' -0.2, '0' 0.0, '0.2' 0.2, '0.4' 0.4)
unset logscale y; set yrange [-0.5:0.5]; set ytics ('-0.5' -0.5, '-0.4' -0.4, '-0.3' -0.3, '-0.2' -0.2, '-0.1' -0.1, '0' 0.0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4, '0.5' 0.5)
unset logscale cb; set cbrange [0.588647023415827:2.2117166686042595]; set cbtics ('0.6' 0.6, '0.8' 0.8, '1' 1.0, '1.2' 1.2, '1.4' 1.4, '1.6' 1.6, '1.8' 1.8, '2' 2.0, '2.2' 2.2)
set xlabel 'x'; set ylabel 'y'
set colorbox vertical user origin screen 0.92122, 0.70147 size screen 0.01199, 0.27839
set label 1 'density' at screen 0.98301, 0.84066 center rotate by 90
set multiplot
set lmargin at screen 0.06644; set rmargin at screen 0.44612; set bmargin at screen 0.70147; set tmargin at screen 0.97985
set title 'Old CU, 1024x1024, t = 1' offset 0, -0.5
plot 'example-8.bin' binary skip=0 array=(1024, 1024) format='%double' origin=(-0.49951171875, -0.49951171875) dx=0.0009765625 dy=0.0009765625 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.52705; set rmargin at screen 0.90673; set bmargin at screen 0.70147; set tmargin at screen 0.97985
set title 'New CU, 1024x1024, t = 1' offset 0, -0.5
plot 'example-8.bin' binary skip=8388608 array=(1024, 1024) format='%double' origin=(-0.49951171875, -0.49951171875) dx=0.0009765625 dy=0.0009765625 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.06644; set rmargin at screen 0.44612; set bmargin at screen 0.36813; set tmargin at screen 0.64652
set title 'Old CU, 1024x1024, t = 2.5' offset 0, -0.5
plot 'example-8.bin' binary skip=16777216 array=(1024, 1024) format='%double' origin=(-0.49951171875, -0.49951171875) dx=0.0009765625 dy=0.0009765625 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.52705; set rmargin at screen 0.90673; set bmargin at screen 0.36813; set tmargin at screen 0.64652
set title 'New CU, 1024x1024, t = 2.5' offset 0, -0.5
plot 'example-8.bin' binary skip=25165824 array=(1024, 1024) format='%double' origin=(-0.49951171875, -0.49951171875) dx=0.0009765625 dy=0.0009765625 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.06644; set rmargin at screen 0.44612; set bmargin at screen 0.03480; set tmargin at screen 0.31319
set title 'Old CU, 1024x1024, t = 4' offset 0, -0.5
plot 'example-8.bin' binary skip=33554432 array=(1024, 1024) format='%double' origin=(-0.49951171875, -0.49951171875) dx=0.0009765625 dy=0.0009765625 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.52705; set rmargin at screen 0.90673; set bmargin at screen 0.03480; set tmargin at screen 0.31319
set title 'New CU, 1024x1024, t = 4' offset 0, -0.5
plot 'example-8.bin' binary skip=41943040 array=(1024, 1024) format='%double' origin=(-0.49951171875, -0.49951171875) dx=0.0009765625 dy=0.0009765625 using 1 with image
unset colorbox; unset label 1
unset multiplot
unset output
