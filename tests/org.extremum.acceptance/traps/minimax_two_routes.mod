# the worse of two route lengths, over the unit square
# status: optimal
# objective: 1.09537822272
var p >= 0, <= 1, := 0.5;
var q >= 0, <= 1, := 0.5;
var common = sqrt(p^2 + 1) + sqrt(q^2 + 4);
minimize worst: max(0.25 * (p + q + common + 1), 0.2150407 * (p + abs(q - 1) + sqrt(2) + common));
