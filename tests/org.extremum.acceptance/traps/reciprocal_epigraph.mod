# a limit that is approached through a constraint
# status: failed
var t;
var x >= 1;
minimize f: t;
subject to c: t >= 1 / x;
