# To redraw, in this folder: gnuplot example-8-cesaro.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2010, 2730 font 'sans,17'
set output 'example-8-cesaro.png'.suffix
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6; set format cb '%.7g'
set xlabel 'x'; set ylabel 'y' offset 1, 0; set cblabel 'density' offset 1.5, 0
set xrange [-5.000000e-01:5.000000e-01]; set yrange [-5.000000e-01:5.000000e-01]; set cbrange [9.704526540e-01:2.084843066e+00]
set xtics 2.000000e-01; set ytics 2.000000e-01
set colorbox user origin screen 0.91045, 0.70147 size screen 0.01194, 0.27839
set multiplot
set lmargin at screen 0.06468; set rmargin at screen 0.44279; set bmargin at screen 0.70147; set tmargin at screen 0.97985
set title 'Old CU, mean up to 256x256' offset 0, -0.5
plot 'example-8-cesaro.bin' binary skip=0 array=(256, 256) format='%float' origin=(-4.980469e-01, -4.980469e-01) dx=3.906250e-03 dy=3.906250e-03 with image
unset colorbox
set lmargin at screen 0.51990; set rmargin at screen 0.89801; set bmargin at screen 0.70147; set tmargin at screen 0.97985
set title 'New CU, mean up to 256x256' offset 0, -0.5
plot 'example-8-cesaro.bin' binary skip=262144 array=(256, 256) format='%float' origin=(-4.980469e-01, -4.980469e-01) dx=3.906250e-03 dy=3.906250e-03 with image
unset colorbox
set lmargin at screen 0.06468; set rmargin at screen 0.44279; set bmargin at screen 0.36813; set tmargin at screen 0.64652
set title 'Old CU, mean up to 512x512' offset 0, -0.5
plot 'example-8-cesaro.bin' binary skip=524288 array=(512, 512) format='%float' origin=(-4.990234e-01, -4.990234e-01) dx=1.953125e-03 dy=1.953125e-03 with image
unset colorbox
set lmargin at screen 0.51990; set rmargin at screen 0.89801; set bmargin at screen 0.36813; set tmargin at screen 0.64652
set title 'New CU, mean up to 512x512' offset 0, -0.5
plot 'example-8-cesaro.bin' binary skip=1572864 array=(512, 512) format='%float' origin=(-4.990234e-01, -4.990234e-01) dx=1.953125e-03 dy=1.953125e-03 with image
unset colorbox
set lmargin at screen 0.06468; set rmargin at screen 0.44279; set bmargin at screen 0.03480; set tmargin at screen 0.31319
set title 'Old CU, mean up to 1024x1024' offset 0, -0.5
plot 'example-8-cesaro.bin' binary skip=2621440 array=(1024, 1024) format='%float' origin=(-4.995117e-01, -4.995117e-01) dx=9.765625e-04 dy=9.765625e-04 with image
unset colorbox
set lmargin at screen 0.51990; set rmargin at screen 0.89801; set bmargin at screen 0.03480; set tmargin at screen 0.31319
set title 'New CU, mean up to 1024x1024' offset 0, -0.5
plot 'example-8-cesaro.bin' binary skip=6815744 array=(1024, 1024) format='%float' origin=(-4.995117e-01, -4.995117e-01) dx=9.765625e-04 dy=9.765625e-04 with image
unset colorbox
unset multiplot
unset output
