# No single constraint shows that it is infeasible, so the proof needs a weighted sum of them.
var x;
var y;

minimize cost: x + 2 * y;
subject to disc: x^2 + y^2 <= 1;
subject to line: x + y >= 1.45;
