# a start on a maximum that a huge constant all but hides
# status: optimal failed
# values: a=3.14159265
var a >= 0, <= 4;
minimize f: 5.97e14 + 3 * cos(a);
