Maximize
 obj: x
Subject To
 half: 2 x <= 3
General
 x
End
