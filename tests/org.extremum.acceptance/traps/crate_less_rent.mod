# the value of the largest crate within a size rule, less a fixed rent
# status: optimal
# objective: 1500000
var side {1..3} >= 0;
maximize profit: 2 * side[1] * side[2] * side[3] - 500000;
subject to size: side[1] + side[2] + side[3] <= 300;
