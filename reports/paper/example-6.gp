# To redraw, in this folder: gnuplot example-6.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2010, 910 font 'sans,17'
set output 'example-6.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6; set format cb '%.7g'
set xlabel 'x'; set ylabel 'y' offset 1, 0; set cblabel 'density' offset 1.5, 0
set xrange [0.000000e+00:1.500000e+00]; set yrange [0.000000e+00:1.500000e+00]; set cbrange [8.750454445e-02:2.033737770e-01]
set xtics 2.000000e-01; set ytics 2.000000e-01
set colorbox user origin screen 0.91045, 0.10440 size screen 0.01194, 0.83516
set multiplot
set lmargin at screen 0.06468; set rmargin at screen 0.44279; set bmargin at screen 0.10440; set tmargin at screen 0.93956
set title 'Old CU, 400x400, t = 3.2' offset 0, -0.5
plot 'example-6.bin' binary skip=0 array=(400, 400) format='%float' origin=(1.875000e-03, 1.875000e-03) dx=3.750000e-03 dy=3.750000e-03 with image
unset colorbox
set lmargin at screen 0.51990; set rmargin at screen 0.89801; set bmargin at screen 0.10440; set tmargin at screen 0.93956
set title 'New CU, 400x400, t = 3.2' offset 0, -0.5
plot 'example-6.bin' binary skip=640000 array=(400, 400) format='%float' origin=(1.875000e-03, 1.875000e-03) dx=3.750000e-03 dy=3.750000e-03 with image
unset colorbox
unset multiplot
unset output
