# concentrations of a billionth, which look as if they lay on their bounds
# status: optimal
# values: u=1.41421356 b=4.1421356e-10
var u >= 0, <= 5;
var a >= 0;
var b >= 0;
var da;
var db;
maximize yield: b;
subject to use: da = -(u + u^2 / 2) * a / 3600;
subject to gain: db = u * a / 3600;
subject to step_a: da = (a - 1e-9) / 3600;
subject to step_b: db = b / 3600;
