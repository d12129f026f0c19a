# To redraw, in this folder: gnuplot example-5.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2010, 910 font 'sans,17'
set output 'example-5.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6; set format cb '%.7g'
set xlabel 'x'; set ylabel 'y' offset 1, 0; set cblabel 'density' offset 1.5, 0
set xrange [0.000000e+00:1.200000e+00]; set yrange [0.000000e+00:1.200000e+00]; set cbrange [1.380000000e-01:1.778200624e+00]
set xtics 2.000000e-01; set ytics 2.000000e-01
set colorbox user origin screen 0.91045, 0.10440 size screen 0.01194, 0.83516
set multiplot
set lmargin at screen 0.06468; set rmargin at screen 0.44279; set bmargin at screen 0.10440; set tmargin at screen 0.93956
set title 'Old CU, 1000x1000, t = 1' offset 0, -0.5
plot 'example-5.bin' binary skip=0 array=(1000, 1000) format='%float' origin=(6.000000e-04, 6.000000e-04) dx=1.200000e-03 dy=1.200000e-03 with image
unset colorbox
set lmargin at screen 0.51990; set rmargin at screen 0.89801; set bmargin at screen 0.10440; set tmargin at screen 0.93956
set title 'New CU, 1000x1000, t = 1' offset 0, -0.5
plot 'example-5.bin' binary skip=4000000 array=(1000, 1000) format='%float' origin=(6.000000e-04, 6.000000e-04) dx=1.200000e-03 dy=1.200000e-03 with image
unset colorbox
unset multiplot
unset output
