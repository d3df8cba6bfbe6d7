# two shares are fixed, and a third quantity is their sum
# status: optimal
# objective: 0.09
# values: total=0.3
var a >= 0.1, <= 0.1;
var b >= 0.2, <= 0.2;
var total;
minimize size: total^2;
subject to adds_up: total = a + b;
