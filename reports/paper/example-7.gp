# To redraw, in this folder: gnuplot example-7.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2002, 1820 font 'sans,17' fontscale 1 linewidth 1
set output 'example-7.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6
unset logscale x; set xrange [0.0:0.3]; set xtics ('0' 0.0, '0.05' 0.05, '0.1' 0.1, '0.15' 0.15, '0.2' 0.2, '0.25' 0.25, '0.3' 0.3)
unset logscale y; set yrange [0.0:0.3]; set ytics ('0' 0.0, '0.05' 0.05, '0.1' 0.1, '0.15' 0.15, '0.2' 0.2, '0.25' 0.25, '0.3' 0.3)
unset logscale cb; set cbrange [0.4020940027183496:1.0565029381749207]; set cbtics ('0.5' 0.5, '0.6' 0.6, '0.7' 0.7, '0.8' 0.8, '0.9' 0.9, '1' 1.0)
set xlabel 'x'; set ylabel 'y'
set colorbox vertical user origin screen 0.92122, 0.55220 size screen 0.01199, 0.41758
set label 1 'density' at screen 0.98301, 0.76099 center rotate by 90
set multiplot
set lmargin at screen 0.06644; set rmargin at screen 0.44612; set bmargin at screen 0.55220; set tmargin at screen 0.96978
set title 'Old CU, 600x600, t = 2.5' offset 0, -0.5
plot 'example-7.bin' binary skip=0 array=(600, 600) format='%double' origin=(0.000250000000000028, 0.000250000000000028) dx=0.0005 dy=0.0005 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.52705; set rmargin at screen 0.90673; set bmargin at screen 0.55220; set tmargin at screen 0.96978
set title 'New CU, 600x600, t = 2.5' offset 0, -0.5
plot 'example-7.bin' binary skip=2880000 array=(600, 600) format='%double' origin=(0.000250000000000028, 0.000250000000000028) dx=0.0005 dy=0.0005 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.06644; set rmargin at screen 0.44612; set bmargin at screen 0.05220; set tmargin at screen 0.46978
set title 'Old CU, 750x750, t = 2.5' offset 0, -0.5
plot 'example-7.bin' binary skip=5760000 array=(750, 750) format='%double' origin=(0.00020000000000003348, 0.00020000000000003348) dx=0.00039999999999999996 dy=0.00039999999999999996 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.52705; set rmargin at screen 0.90673; set bmargin at screen 0.05220; set tmargin at screen 0.46978
set title 'Old CU, 1000x1000, t = 2.5' offset 0, -0.5
plot 'example-7.bin' binary skip=10260000 array=(1000, 1000) format='%double' origin=(0.000150000000000039, 0.000150000000000039) dx=0.0003 dy=0.0003 using 1 with image
unset colorbox; unset label 1
unset multiplot
unset output
