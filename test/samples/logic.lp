\ Problem name: logic
Maximize
 objective: - 4 open + 2 flow + batch + 1.5 pick + other + 7
Subject To
 gate: open = 0 -> flow <= 0
 room: flow + batch >= 1
 \ The upper side of the row above
 room_upper: flow + batch <= 9.5
 gap: pick - other >= -2
Bounds
 flow >= -5
 10 <= batch <= 20
 -inf <= pick <= 4
 0 <= other <= 3
General
 pick
Binary
 open
Semi-continuous
 batch
SOS
 either: S1:: pick:1 other:2
End
