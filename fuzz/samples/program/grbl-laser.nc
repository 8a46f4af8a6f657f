1(nestwright sheet 1 of 1)
(machine grbl-laser)
(stock plywood 3 mm)
(size 100.0 x 80.0 mm)
(kerf 0.2 mm)
(X and Y zero is the lower left corner of the sheet)
G17 G21 G40 G49 G54 G80 G90 G94 G91.1
M8
(hole of part plate)
G0 X47.4 Y39.5
M4 S1000
G3 X47.9 Y40.0 I0.0 J0.5 F900.0
G3 X32.1 Y40.0 I-7.9 J0.0
G3 X47.9 Y40.0 I7.9 J0.0
M5
(outline of part plate)
G0 X72.1634 Y61.1
M4 S1000
G1 X72.1634 Y60.1 F900.0
G1 X80.0 Y60.1
G2 X80.1 Y60.0 I0.0 J-0.1
G1 X80.1 Y20.0
G2 X80.0 Y19.9 I-0.1 J0.0
G1 X20.0 Y19.9
G2 X19.9 Y20.0 I0.0 J0.1
G1 X19.9 Y60.0
G2 X20.0 Y60.1 I0.1 J0.0
G1 X72.1634 Y60.1
M5
M9
M2
