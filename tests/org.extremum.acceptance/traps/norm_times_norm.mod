# squared distance to a wanted input, written as a norm times itself
# status: optimal
# objective: 0
var u {1..2};
var dist = sqrt(sum {i in 1..2} (1 - u[i])^2);
minimize effort: dist * dist;
