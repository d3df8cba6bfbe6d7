# The start script solves the models in this folder once, to learn which classes typical runs load.
param n := 3;
var x {1..n} := 2;

minimize cost: sum {i in 1..n} (x[i] - i)^2 + (x[1] - x[2])^4;
subject to surface: x[1] * (1 + x[2]^2) + exp(x[3]) = 4 + 3 * sqrt(2);
