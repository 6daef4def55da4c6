\ Skeleton LP format 1: names are percent-encoded, and only inf is infinite
\Problem name: blend
Maximize
 obj: + 3 plain - 1 %66ree + 2.5 boxed + 1 fixed + 0.5 %31st + 0.001 negative - 1 %65nd + 10
Subject To
 capacity: + 1 plain + 2 boxed - 1 negative <= 20
 demand: + 1 plain + 1 fixed + 1e-5 %65nd >= 2
 balance: + 1 %66ree - 1 boxed = -6
 mix%5B1%5D: 0.5 <= + 0.1 plain + 0.3333333333333333 boxed <= 2.5
 band: 1 <= + 1 %66ree + 1 %31st <= 4
 spare: + 1 plain >= -inf
Bounds
 %66ree free
 1 <= boxed <= 4
 fixed = 1.5
 0 <= %31st <= 100
 -inf <= negative <= -1
End
