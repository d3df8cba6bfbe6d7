# A proof beats the local answer: Haverly's pooling problem. Two crudes share one tank, whose
# mixture is blended with a third into two products with limits on their sulphur.
# From a sour tank, Solve finds a profit of 100, and no small change does better.
# Choose Prove or Improve beside that verdict for 400, and a proof that nothing beats it, or run
#     extremum solve examples/pooling.mod --algorithm global

set PRODUCTS := {'regular', 'premium'};
param price {PRODUCTS};
param demand {PRODUCTS};
param limit {PRODUCTS};                # % sulphur

var sour >= 0, := 50;                  # 3% sulphur at a cost of 6, into the tank
var sweet >= 0;                        # 1% at 16, into the tank
var sulphur >= 1, <= 3, := 3;          # % in the tank
var pooled {p in PRODUCTS} >= 0, <= demand[p];
var direct {p in PRODUCTS} >= 0, <= demand[p];    # 2% at 10

maximize profit:
    sum {p in PRODUCTS} (price[p] * (pooled[p] + direct[p]) - 10 * direct[p]) - 6 * sour - 16 * sweet;

subject to volume: sour + sweet = sum {p in PRODUCTS} pooled[p];
subject to mixing: 3 * sour + sweet = sulphur * sum {p in PRODUCTS} pooled[p];
subject to sales {p in PRODUCTS}: pooled[p] + direct[p] <= demand[p];
subject to quality {p in PRODUCTS}: sulphur * pooled[p] + 2 * direct[p] <= limit[p] * (pooled[p] + direct[p]);

data;

param:   price  demand  limit :=
regular  9      100     2.5
premium  15     200     1.5 ;
