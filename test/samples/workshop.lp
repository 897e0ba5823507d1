\ A joinery plans its week: how many of each piece give the most profit?
Maximize
 profit: 45 chairs + 130 tables + 95 shelves
Subject To
 timber:    4 chairs + 17 tables +  9 shelves <= 400  \ metres in stock
 bench:     3 chairs +  5 tables +  7 shelves <= 190  \ hours
 finishing: 2 chairs +  4 tables +  3 shelves <= 115  \ hours
 sets:        chairs -  2 tables              >= 0    \ each table sells with two chairs or more
Bounds
 shelves <= 12
General
 chairs tables shelves
End
