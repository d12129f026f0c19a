# To redraw, in this folder: gnuplot example-9.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 1876, 1225 font 'sans,17'
set output 'example-9.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6; set format cb '%.7g'
set xlabel 'x'; set ylabel 'y' offset 1, 0; set cblabel 'density' offset 1.5, 0
set xrange [0.000000e+00:2.500000e-01]; set yrange [0.000000e+00:1.000000e+00]; set cbrange [7.283890938e-01:2.660351128e+00]
set xtics 1.000000e-01; set ytics 1.000000e-01
set colorbox user origin screen 0.90405, 0.07755 size screen 0.01279, 0.87755
set multiplot
set lmargin at screen 0.06930; set rmargin at screen 0.21269; set bmargin at screen 0.07755; set tmargin at screen 0.95510
set title 'Old CU, t = 1.95' offset 0, -0.5
plot 'example-9.bin' binary skip=0 array=(256, 1024) format='%float' origin=(4.882812e-04, 4.882812e-04) dx=9.765625e-04 dy=9.765625e-04 with image
unset colorbox
set lmargin at screen 0.29531; set rmargin at screen 0.43870; set bmargin at screen 0.07755; set tmargin at screen 0.95510
set title 'New CU, t = 1.95' offset 0, -0.5
plot 'example-9.bin' binary skip=1048576 array=(256, 1024) format='%float' origin=(4.882812e-04, 4.882812e-04) dx=9.765625e-04 dy=9.765625e-04 with image
unset colorbox
set lmargin at screen 0.52132; set rmargin at screen 0.66471; set bmargin at screen 0.07755; set tmargin at screen 0.95510
set title 'Old CU, t = 2.95' offset 0, -0.5
plot 'example-9.bin' binary skip=2097152 array=(256, 1024) format='%float' origin=(4.882812e-04, 4.882812e-04) dx=9.765625e-04 dy=9.765625e-04 with image
unset colorbox
set lmargin at screen 0.74733; set rmargin at screen 0.89072; set bmargin at screen 0.07755; set tmargin at screen 0.95510
set title 'New CU, t = 2.95' offset 0, -0.5
plot 'example-9.bin' binary skip=3145728 array=(256, 1024) format='%float' origin=(4.882812e-04, 4.882812e-04) dx=9.765625e-04 dy=9.765625e-04 with image
unset colorbox
unset multiplot
unset output
