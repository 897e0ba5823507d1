NAME          logic
OBJSENSE
    MAX
ROWS
 N  objective
 L  gate
 G  room
 G  gap
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    open      objective  -4
    MARKER    'MARKER'                 'INTEND'
    flow      objective  2
    flow      gate      1
    flow      room      1
    batch     objective  1
    batch     room      1
    MARKER    'MARKER'                 'INTORG'
    pick      objective  1.5
    pick      gap       1
    MARKER    'MARKER'                 'INTEND'
    other     objective  1
    other     gap       -1
RHS
    RHS       objective  -7
    RHS       room      1
    RHS       gap       -2
RANGES
    RANGE     room      8.5
BOUNDS
 UP BOUND     open      1
 LO BOUND     flow      -5
 LO BOUND     batch     10
 SC BOUND     batch     20
 MI BOUND     pick
 UP BOUND     pick      4
 UP BOUND     other     3
SOS
 S1 either
    pick      1
    other     2
INDICATORS
 IF gate      open      0
ENDATA
