\ How many tables and chairs to make, and how many hours of overtime to buy.
Maximize
 profit: 72.5 tables + 31 chairs - 18 overtime
Subject To
 timber: 7 tables + 2.5 chairs <= 310
 labour: 4.5 tables + 2.25 chairs - overtime <= 200
 sets: 0 <= chairs - 4 tables <= 12
Bounds
 overtime <= 40
General
 tables chairs
End
