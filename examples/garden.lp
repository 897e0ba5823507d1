\ Two crops on four beds, with at most three beds of each.
Maximize
 harvest: 3 x1 + 2 x2
Subject To
 beds:  x1 + x2 <= 4
 beans: x1 <= 3
 peas:  x2 <= 3
End
