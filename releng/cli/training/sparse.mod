# Large enough for the sparse factorisation, with a fixed variable and shared subexpressions.
param n := 80;
var level {0..n} >= 0 := 1;
var feed {1..n} >= 0, <= 2 := 1;
var flow {i in 0..n} = sqrt(1 + level[i] * level[max(0, i - 1)]) * log(2 + level[i]);

minimize cost: sum {i in 1..n} ((flow[i] - 2)^2 + feed[i]^2 / 10);
subject to start: level[0] = 1;
subject to balance {i in 1..n}: level[i] = level[i - 1] + (feed[i] - flow[i] * flow[i - 1] / 4) / 10;
