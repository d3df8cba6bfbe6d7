# an ill-conditioned fit whose parameters lie within their own size of a bound
# status: optimal failed
# objective: 0
var a >= 0, := 1;
var b >= 0, := 1;
var c >= 0, := 1;
minimize sse: sum {t in 1..12} (a / (b + t^2) + c * t^4 - 30 / (8 + t^2) - 0.5 * t^4)^2;
