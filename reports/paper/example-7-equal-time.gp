# To redraw, in this folder: gnuplot example-7-equal-time.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2010, 910 font 'sans,17'
set output 'example-7-equal-time.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6; set format cb '%.7g'
set xlabel 'x'; set ylabel 'y' offset 1, 0; set cblabel 'density' offset 1.5, 0
set xrange [0.000000e+00:3.000000e-01]; set yrange [0.000000e+00:3.000000e-01]; set cbrange [4.021534152e-01:1.056502938e+00]
set xtics 5.000000e-02; set ytics 5.000000e-02
set colorbox user origin screen 0.91045, 0.10440 size screen 0.01194, 0.83516
set multiplot
set lmargin at screen 0.06468; set rmargin at screen 0.44279; set bmargin at screen 0.10440; set tmargin at screen 0.93956
set title 'Old CU, 638x638, t = 2.5' offset 0, -0.5
plot 'example-7-equal-time.bin' binary skip=0 array=(638, 638) format='%float' origin=(2.351097e-04, 2.351097e-04) dx=4.702194e-04 dy=4.702194e-04 with image
unset colorbox
set lmargin at screen 0.51990; set rmargin at screen 0.89801; set bmargin at screen 0.10440; set tmargin at screen 0.93956
set title 'New CU, 600x600, t = 2.5' offset 0, -0.5
plot 'example-7-equal-time.bin' binary skip=1628176 array=(600, 600) format='%float' origin=(2.500000e-04, 2.500000e-04) dx=5.000000e-04 dy=5.000000e-04 with image
unset colorbox
unset multiplot
unset output
