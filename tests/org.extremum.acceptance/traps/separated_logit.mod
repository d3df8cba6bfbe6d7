# a logistic regression on perfectly separated data, which has no best coefficients
# status: failed limit
param dose {i in 1..4} := max(0, i - 2);
param sign {i in 1..4} := if i <= 2 then 1 else -1;
var intercept;
var slope;
minimize deviance: sum {i in 1..4} log(1 + exp(-sign[i] * (intercept + slope * dose[i])));
