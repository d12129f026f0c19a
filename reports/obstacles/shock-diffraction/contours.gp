# To redraw, in this folder: gnuplot contours.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2029, 821 font 'sans,17'
set output 'contours.png'.suffix
set colorbox
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6
unset logscale x; set xrange [0.0:13.0]; set xtics ('0' 0.0, '2' 2.0, '4' 4.0, '6' 6.0, '8' 8.0, '10' 10.0, '12' 12.0)
unset logscale y; set yrange [0.0:11.0]; set ytics ('0' 0.0, '2' 2.0, '4' 4.0, '6' 6.0, '8' 8.0, '10' 10.0)
unset logscale cb; set cbrange [0.08725979971195619:7.046340498524497]; set cbtics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0, '7' 7.0)
set xlabel 'x'; set ylabel 'y'
set colorbox user origin screen 0.93656, 0.11571 size screen 0.01183, 0.81730
set label 1 'ρ' at screen 0.98324, 0.52436 center rotate by 90
set multiplot
set lmargin at screen 0.06556; set rmargin at screen 0.45596; set bmargin at screen 0.11571; set tmargin at screen 0.93301
set title 'lcd' offset 0, -0.5
plot NaN lc palette frac 0, 'contours.bin' binary skip=0 record=46312 format='%3double' using 1:2:3 with lines lw 1.5 lc palette, \
  'contours.bin' binary skip=2224776 record=1 format='%4double' using 1:3:1:2:3:4 with boxxyerror lc '#b9a58b' fs solid
unset colorbox; unset label 1
set lmargin at screen 0.53384; set rmargin at screen 0.92424; set bmargin at screen 0.11571; set tmargin at screen 0.93301
set title 'lcd-robust' offset 0, -0.5
plot NaN lc palette frac 0, 'contours.bin' binary skip=1111488 record=46387 format='%3double' using 1:2:3 with lines lw 1.5 lc palette, \
  'contours.bin' binary skip=2224808 record=1 format='%4double' using 1:3:1:2:3:4 with boxxyerror lc '#b9a58b' fs solid
unset colorbox; unset label 1
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 11.27in, 4.56in font 'sans,9' fontscale 0.75 linewidth 0.7
set output 'contours.pdf'.suffix
set colorbox
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6
unset logscale x; set xrange [0.0:13.0]; set xtics ('0' 0.0, '2' 2.0, '4' 4.0, '6' 6.0, '8' 8.0, '10' 10.0, '12' 12.0)
unset logscale y; set yrange [0.0:11.0]; set ytics ('0' 0.0, '2' 2.0, '4' 4.0, '6' 6.0, '8' 8.0, '10' 10.0)
unset logscale cb; set cbrange [0.08725979971195619:7.046340498524497]; set cbtics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0, '7' 7.0)
set xlabel 'x'; set ylabel 'y'
set colorbox user origin screen 0.93656, 0.11571 size screen 0.01183, 0.81730
set label 1 'ρ' at screen 0.98324, 0.52436 center rotate by 90
set multiplot
set lmargin at screen 0.06556; set rmargin at screen 0.45596; set bmargin at screen 0.11571; set tmargin at screen 0.93301
set title 'lcd' offset 0, -0.5
plot NaN lc palette frac 0, 'contours.bin' binary skip=0 record=46312 format='%3double' using 1:2:3 with lines lw 1.5 lc palette, \
  'contours.bin' binary skip=2224776 record=1 format='%4double' using 1:3:1:2:3:4 with boxxyerror lc '#b9a58b' fs solid
unset colorbox; unset label 1
set lmargin at screen 0.53384; set rmargin at screen 0.92424; set bmargin at screen 0.11571; set tmargin at screen 0.93301
set title 'lcd-robust' offset 0, -0.5
plot NaN lc palette frac 0, 'contours.bin' binary skip=1111488 record=46387 format='%3double' using 1:2:3 with lines lw 1.5 lc palette, \
  'contours.bin' binary skip=2224808 record=1 format='%4double' using 1:3:1:2:3:4 with boxxyerror lc '#b9a58b' fs solid
unset colorbox; unset label 1
unset multiplot
unset output
