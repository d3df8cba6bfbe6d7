# Neither linear nor convex, so that the search branches in both ways.
var open {1..6} binary;
var flow {1..6} >= 0, <= 9;

minimize cost: sum {i in 1..6} ((7 + i mod 3) * open[i] + i * sqrt(1 + flow[i])) + flow[1] * flow[2];
subject to gate {i in 1..6}: flow[i] <= (2 + i) * open[i];
subject to demand: sum {i in 1..6} flow[i] >= 14.5;
