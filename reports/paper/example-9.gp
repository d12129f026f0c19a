# To redraw, in this folder: gnuplot example-9.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1866, 1225 font 'sans,17' fontscale 1 linewidth 1
set output 'example-9.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6
unset logscale x; set xrange [0.0:0.25]; set xtics ('0' 0.0, '0.1' 0.1, '0.2' 0.2)
unset logscale y; set yrange [0.0:1.0]; set ytics ('0' 0.0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4, '0.5' 0.5, '0.6' 0.6, '0.7' 0.7, '0.8' 0.8, '0.9' 0.9, '1' 1.0)
unset logscale cb; set cbrange [0.7283890937577554:2.6603511275116487]; set cbtics ('0.8' 0.8, '1' 1.0, '1.2' 1.2, '1.4' 1.4, '1.6' 1.6, '1.8' 1.8, '2' 2.0, '2.2' 2.2, '2.4' 2.4, '2.6' 2.6)
set xlabel 'x'; set ylabel 'y'
set colorbox vertical user origin screen 0.91547, 0.07755 size screen 0.01286, 0.87755
set label 1 'density' at screen 0.98178, 0.51633 center rotate by 90
set multiplot
set lmargin at screen 0.07129; set rmargin at screen 0.21547; set bmargin at screen 0.07755; set tmargin at screen 0.95510
set title 'Old CU, t = 1.95' offset 0, -0.5
plot 'example-9.bin' binary skip=0 array=(256, 1024) format='%double' origin=(0.00048828125, 0.00048828125) dx=0.0009765625 dy=0.0009765625 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.30016; set rmargin at screen 0.44434; set bmargin at screen 0.07755; set tmargin at screen 0.95510
set title 'New CU, t = 1.95' offset 0, -0.5
plot 'example-9.bin' binary skip=2097152 array=(256, 1024) format='%double' origin=(0.00048828125, 0.00048828125) dx=0.0009765625 dy=0.0009765625 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.52902; set rmargin at screen 0.67321; set bmargin at screen 0.07755; set tmargin at screen 0.95510
set title 'Old CU, t = 2.95' offset 0, -0.5
plot 'example-9.bin' binary skip=4194304 array=(256, 1024) format='%double' origin=(0.00048828125, 0.00048828125) dx=0.0009765625 dy=0.0009765625 using 1 with image
unset colorbox; unset label 1
set lmargin at screen 0.75789; set rmargin at screen 0.90207; set bmargin at screen 0.07755; set tmargin at screen 0.95510
set title 'New CU, t = 2.95' offset 0, -0.5
plot 'example-9.bin' binary skip=6291456 array=(256, 1024) format='%double' origin=(0.00048828125, 0.00048828125) dx=0.0009765625 dy=0.0009765625 using 1 with image
unset colorbox; unset label 1
unset multiplot
unset output
