\ V. Klee and G. J. Minty, "How good is the simplex algorithm?" (1972). Dantzig's rule visits all 16 corners.
Maximize
 height: 8 x1 + 4 x2 + 2 x3 + x4
Subject To
 r1: x1 <= 5
 r2: 4 x1 + x2 <= 25
 r3: 8 x1 + 4 x2 + x3 <= 125
 r4: 16 x1 + 8 x2 + 4 x3 + x4 <= 625
End
