# To redraw, in this folder: gnuplot example-7.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2010, 1820 font 'sans,17'
set output 'example-7.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6; set format cb '%.7g'
set xlabel 'x'; set ylabel 'y' offset 1, 0; set cblabel 'density' offset 1.5, 0
set xrange [0.000000e+00:3.000000e-01]; set yrange [0.000000e+00:3.000000e-01]; set cbrange [4.020940027e-01:1.056502938e+00]
set xtics 5.000000e-02; set ytics 5.000000e-02
set colorbox user origin screen 0.91045, 0.55220 size screen 0.01194, 0.41758
set multiplot
set lmargin at screen 0.06468; set rmargin at screen 0.44279; set bmargin at screen 0.55220; set tmargin at screen 0.96978
set title 'Old CU, 600x600, t = 2.5' offset 0, -0.5
plot 'example-7.bin' binary skip=0 array=(600, 600) format='%float' origin=(2.500000e-04, 2.500000e-04) dx=5.000000e-04 dy=5.000000e-04 with image
unset colorbox
set lmargin at screen 0.51990; set rmargin at screen 0.89801; set bmargin at screen 0.55220; set tmargin at screen 0.96978
set title 'New CU, 600x600, t = 2.5' offset 0, -0.5
plot 'example-7.bin' binary skip=1440000 array=(600, 600) format='%float' origin=(2.500000e-04, 2.500000e-04) dx=5.000000e-04 dy=5.000000e-04 with image
unset colorbox
set lmargin at screen 0.06468; set rmargin at screen 0.44279; set bmargin at screen 0.05220; set tmargin at screen 0.46978
set title 'Old CU, 750x750, t = 2.5' offset 0, -0.5
plot 'example-7.bin' binary skip=2880000 array=(750, 750) format='%float' origin=(2.000000e-04, 2.000000e-04) dx=4.000000e-04 dy=4.000000e-04 with image
unset colorbox
set lmargin at screen 0.51990; set rmargin at screen 0.89801; set bmargin at screen 0.05220; set tmargin at screen 0.46978
set title 'Old CU, 1000x1000, t = 2.5' offset 0, -0.5
plot 'example-7.bin' binary skip=5130000 array=(1000, 1000) format='%float' origin=(1.500000e-04, 1.500000e-04) dx=3.000000e-04 dy=3.000000e-04 with image
unset colorbox
unset multiplot
unset output
