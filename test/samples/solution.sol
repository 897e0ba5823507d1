# Objective value = 3290
# Status = optimal
chairs 21
tables 10
shelves 11
