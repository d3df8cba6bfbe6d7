# a bound that is approached only as another variable runs away
# status: failed
var x >= 0;
var y >= 0;
minimize f: x;
subject to c: x * y >= 1;
