# profit when revenue is counted only for a positive quantity
# status: optimal
# objective: 350
var quantity >= 0, <= 50;
maximize profit: (if quantity > 0 then 12 * quantity) - 5 * quantity;
