\ A workshop makes desks, tables and chairs from limited wood and labour.
Maximize
 profit: 70 desks + 50 tables + 20 chairs
Subject To
 wood:      5 desks + 4 tables + chairs <= 160
 labour:    4 desks + 2 tables + 2 chairs <= 120
 seating:   chairs - 2 tables >= 0
Bounds
 desks <= 15
End
