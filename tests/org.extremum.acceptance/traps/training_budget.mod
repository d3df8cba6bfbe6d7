# split a budget of 1e23 operations between model size and training tokens
# status: optimal
# objective: 2.00501012809
var weights >= 1, := 1e9;
var tokens >= 1, := 1e9;
minimize loss: 1.69 + 406.4 / weights^0.34 + 410.7 / tokens^0.28;
subject to compute: 6 * weights * tokens <= 1e23;
