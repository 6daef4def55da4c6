\ The workshop takes a rush order that it cannot fill
Maximize
 profit: 70 desks + 60 tables + 15 chairs
Subject To
 wood: 5 desks + 4 tables + chairs <= 150
 labour: 4 desks + 4 tables + chairs <= 120
 seating: chairs - 2 tables >= 0
 order: desks + tables >= 28
Bounds
 desks <= 15
End
