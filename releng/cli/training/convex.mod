# Convex, so that its optimum is proved to be global.
var x {1..3} >= 0;

minimize cost: sum {i in 1..3} (x[i] - i)^2 + x[1] * x[2] + exp(x[3]);
subject to budget: sum {i in 1..3} x[i] <= 2;
subject to ball: x[1]^2 + x[2]^2 <= 4;
