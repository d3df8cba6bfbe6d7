# push ten angles as far from zero as their sine limits allow
# status: optimal
# objective: 0.0500208568058 3.1916135104 6.33320616399
var margin >= 0;
var angle {1..10};
maximize clearance: margin;
subject to away {k in 1..10}: abs(angle[k]) >= margin;
subject to swing {k in 1..10}: abs(10 / k * sin(angle[k])) <= 0.5;
