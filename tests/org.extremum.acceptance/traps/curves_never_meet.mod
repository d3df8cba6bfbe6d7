# an exponential and a sideways parabola that have no common point
# status: infeasible
var s;
var t;
subject to rising: t = exp(s);
subject to sideways: s = t^2;
