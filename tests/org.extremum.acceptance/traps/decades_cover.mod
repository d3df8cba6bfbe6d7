# the least power of ten that covers the sum of two tiny powers of ten
# status: optimal
# objective: -6.69897000434
var a >= -9, <= -6;
var b >= -9, <= -6;
var cover >= -20, <= 0;
minimize exponent: cover;
subject to together: a + b >= -14;
subject to covers: 10^a + 10^b <= 10^cover;
