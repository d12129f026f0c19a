# To redraw, in this folder: gnuplot contours.gp
if (!exists('suffix')) { suffix = '' }
set encoding utf8
set terminal pngcairo noenhanced size 2445, 483 font 'sans,17'
set output 'contours.png'.suffix
set colorbox
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6
unset logscale x; set xrange [0.0:3.0]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5, '3' 3.0)
unset logscale y; set yrange [0.0:1.0]; set ytics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale cb; set cbrange [0.05698725739064516:6.407069633022955]; set cbtics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0)
set xlabel 'x'; set ylabel 'y'
set colorbox user origin screen 0.94736, 0.19669 size screen 0.00982, 0.68944
set label 1 'ρ' at screen 0.98609, 0.54141 center rotate by 90
set multiplot
set lmargin at screen 0.05440; set rmargin at screen 0.46345; set bmargin at screen 0.19669; set tmargin at screen 0.88613
set title 'lcd' offset 0, -0.5
plot NaN lc palette frac 0, 'contours.bin' binary skip=0 record=22270 format='%3double' using 1:2:3 with lines lw 1.5 lc palette, \
  'contours.bin' binary skip=1050456 record=1 format='%4double' using 1:3:1:2:3:4 with boxxyerror lc '#b9a58b' fs solid
unset colorbox; unset label 1
set lmargin at screen 0.52808; set rmargin at screen 0.93713; set bmargin at screen 0.19669; set tmargin at screen 0.88613
set title 'lcd-robust' offset 0, -0.5
plot NaN lc palette frac 0, 'contours.bin' binary skip=534480 record=21499 format='%3double' using 1:2:3 with lines lw 1.5 lc palette, \
  'contours.bin' binary skip=1050488 record=1 format='%4double' using 1:3:1:2:3:4 with boxxyerror lc '#b9a58b' fs solid
unset colorbox; unset label 1
unset multiplot
set encoding utf8
set terminal pdfcairo noenhanced size 13.58in, 2.68in font 'sans,9' fontscale 0.75 linewidth 0.7
set output 'contours.pdf'.suffix
set colorbox
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
unset key; set tics out nomirror scale 0.6
unset logscale x; set xrange [0.0:3.0]; set xtics ('0' 0.0, '0.5' 0.5, '1' 1.0, '1.5' 1.5, '2' 2.0, '2.5' 2.5, '3' 3.0)
unset logscale y; set yrange [0.0:1.0]; set ytics ('0' 0.0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1.0)
unset logscale cb; set cbrange [0.05698725739064516:6.407069633022955]; set cbtics ('1' 1.0, '2' 2.0, '3' 3.0, '4' 4.0, '5' 5.0, '6' 6.0)
set xlabel 'x'; set ylabel 'y'
set colorbox user origin screen 0.94736, 0.19669 size screen 0.00982, 0.68944
set label 1 'ρ' at screen 0.98609, 0.54141 center rotate by 90
set multiplot
set lmargin at screen 0.05440; set rmargin at screen 0.46345; set bmargin at screen 0.19669; set tmargin at screen 0.88613
set title 'lcd' offset 0, -0.5
plot NaN lc palette frac 0, 'contours.bin' binary skip=0 record=22270 format='%3double' using 1:2:3 with lines lw 1.5 lc palette, \
  'contours.bin' binary skip=1050456 record=1 format='%4double' using 1:3:1:2:3:4 with boxxyerror lc '#b9a58b' fs solid
unset colorbox; unset label 1
set lmargin at screen 0.52808; set rmargin at screen 0.93713; set bmargin at screen 0.19669; set tmargin at screen 0.88613
set title 'lcd-robust' offset 0, -0.5
plot NaN lc palette frac 0, 'contours.bin' binary skip=534480 record=21499 format='%3double' using 1:2:3 with lines lw 1.5 lc palette, \
  'contours.bin' binary skip=1050488 record=1 format='%4double' using 1:3:1:2:3:4 with boxxyerror lc '#b9a58b' fs solid
unset colorbox; unset label 1
unset multiplot
unset output
