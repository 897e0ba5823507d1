* The cheapest 100 kg of poultry feed with enough protein and calcium, and not too much fibre.
NAME          feed
ROWS
 N  cost
 E  batch
 G  protein
 L  fibre
 G  calcium
COLUMNS
    maize     cost      0.24           batch     1
    maize     protein   0.09           fibre     0.02
    soya      cost      0.48           batch     1
    soya      protein   0.46           fibre     0.06
    bran      cost      0.15           batch     1
    bran      protein   0.15           fibre     0.11
    chalk     cost      0.35           batch     1
    chalk     calcium   0.38
RHS
    rhs       batch     100            protein   19
    rhs       fibre     4.5            calcium   1.9
BOUNDS
 UP bounds    bran      25
ENDATA
