# a plan that must sell more than it makes, so has no feasible point
# status: infeasible
var made >= 0;
var sold >= 0;
var scrapped >= 0;
maximize profit: 5 * sold - 2 * made;
subject to stock: sold + scrapped <= made;
subject to contract: sold >= made + 10 + 1 / (1 + made);
