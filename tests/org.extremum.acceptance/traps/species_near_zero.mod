# steam reforming at equilibrium, where a species that is driven almost to zero has a curvature that hides its slope
# status: optimal
# objective: -79523814
param feed := 1e6;
param energy {1..6};
var n {1..6} >= 1e-30, := feed;
minimize gibbs: sum {i in 1..6} n[i] * (energy[i] / 8314 + log(n[i] / sum {k in 1..6} n[k]));
subject to carbon: n[1] + n[3] + n[4] = 2 * feed;
subject to hydrogen: 4 * n[1] + 2 * n[2] + 2 * n[5] = 14 * feed;
subject to oxygen: n[2] + n[3] + 2 * n[4] + 2 * n[6] = 3 * feed;
data;
param energy := 1 19720  2 -192420  3 -200240  4 -395790  5 0  6 0;
