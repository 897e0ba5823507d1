\ Small enough to solve by hand. Try --plain --tree tree.html.
Maximize
 profit: 8 stools + 7 benches
Subject To
 wood:  5 stools + 6 benches <= 37
 hours: 5 stools + 3 benches <= 24
General
 stools benches
End
