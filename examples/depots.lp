\ Which depots should open, and how many pallets should each send to each town?
Minimize
 cost: 900 open_harbour + 650 open_airport + 700 open_railyard
  + 4 harbour_north  + 9 harbour_east  + 11 harbour_south  + 6 harbour_west
  + 8 airport_north  + 3 airport_east  +  7 airport_south  + 12 airport_west
  + 10 railyard_north + 8 railyard_east + 4 railyard_south + 5 railyard_west
Subject To
 \ Every town gets its pallets.
 north: harbour_north + airport_north + railyard_north = 80
 east:  harbour_east  + airport_east  + railyard_east  = 65
 south: harbour_south + airport_south + railyard_south = 90
 west:  harbour_west  + airport_west  + railyard_west  = 45
 \ A depot sends no more than it holds, and nothing unless it is open.
 harbour:  harbour_north  + harbour_east  + harbour_south  + harbour_west  - 200 open_harbour  <= 0
 airport:  airport_north  + airport_east  + airport_south  + airport_west  - 130 open_airport  <= 0
 railyard: railyard_north + railyard_east + railyard_south + railyard_west - 160 open_railyard <= 0
Binary
 open_harbour open_airport open_railyard
End
