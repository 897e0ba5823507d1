\ A bakery has promised more than its oven can bake.
Maximize
 takings: 2 loaves + 9 cakes + buns
Subject To
 oven:    0.1 loaves + 0.5 cakes + 0.02 buns <= 16
 flour:   0.5 loaves + 0.3 cakes + 0.1 buns <= 120
 grocer:  loaves >= 90
 wedding: cakes >= 15
 shelf:   loaves + buns <= 400
End
