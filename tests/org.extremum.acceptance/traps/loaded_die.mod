# the die of greatest entropy, in bits, whose mean is five
# status: optimal
# objective: 1.97283498767
var chance {1..6} >= 0, <= 1;
maximize bits: -sum {i in 1..6} chance[i] * log(chance[i]) / log(2);
subject to whole: sum {i in 1..6} chance[i] = 1;
subject to mean: sum {i in 1..6} i * chance[i] = 5;
