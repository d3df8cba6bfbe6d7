# blend two local milks and one pooled truckload for three buyers with fat minimums
# status: optimal
# objective: 102833.33333 101392.15686 100088.23529
param fat {1..4};
param cost {1..4};
param least {1..3};
param price {1..3};
param demand {1..3};
var direct {1..2, 1..3} >= 0;
var pooled {3..4} >= 0;
var poured {1..3} >= 0;
var richness >= 0.033, <= 0.05;
maximize profit: sum {s in 1..2, b in 1..3} (price[b] - cost[s]) * direct[s, b] + sum {b in 1..3} price[b] * poured[b]
    - sum {s in 3..4} cost[s] * pooled[s];
subject to sold {b in 1..3}: direct[1, b] + direct[2, b] + poured[b] <= demand[b];
subject to truck: pooled[3] + pooled[4] = sum {b in 1..3} poured[b];
subject to mixed: sum {s in 3..4} fat[s] * pooled[s] = richness * (pooled[3] + pooled[4]);
subject to rich {b in 1..3}: sum {s in 1..2} (fat[s] - least[b]) * direct[s, b] + (richness - least[b]) * poured[b] >= 0;
data;
param: fat cost := 1 0.045 45 2 0.03 42 3 0.033 37 4 0.05 45;
param: least price demand := 1 0.045 52 6000 2 0.03 48 2500 3 0.04 50 4000;
