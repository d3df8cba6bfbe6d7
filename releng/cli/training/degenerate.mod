# Starts at a saddle, and ends where second derivatives do not decide.
var x;
var y;

minimize cost: x^4 + (y^2 - 1)^2;
