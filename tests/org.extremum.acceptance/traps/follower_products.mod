# a leader's target with the follower's optimality written as products that must vanish
# status: optimal
# objective: 0
var lead;
var a {1..2} >= 0;
var b {1..2} <= 2;
var free;
var c {1..3} >= 0, <= 2;
var ma {1..2} >= 0;
var mb {1..2} >= 0;
var lo {1..3} >= 0;
var hi {1..3} >= 0;
param ra {i in 1..2} := 3 * i - 4;
param rb {i in 1..2} := 6 * i - 2;
param rc {i in 1..3} := if i = 1 then 0 else 6 * i - 8;
minimize miss: (lead - 1)^2;
subject to sa {i in 1..2}: 2 * a[i] + a[1] + a[2] - lead - ma[i] = ra[i];
subject to sb {i in 1..2}: 2 * b[i] + b[1] + b[2] - lead + mb[i] = rb[i];
subject to sc {i in 1..3}: 2 * c[i] + sum {j in 1..3} c[j] - lead - lo[i] + hi[i] = rc[i];
subject to link: a[1] + a[2] + b[1] + b[2] + 10 * free + sum {j in 1..3} c[j] - lead = 16;
subject to pa {i in 1..2}: a[i] * ma[i] = 0;
subject to pb {i in 1..2}: (2 - b[i]) * mb[i] = 0;
subject to pl {i in 1..3}: c[i] * lo[i] = 0;
subject to ph {i in 1..3}: (2 - c[i]) * hi[i] = 0;
