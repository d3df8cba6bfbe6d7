# revenue less advertising, where advertising lifts demand enough to make profit unbounded
# status: unbounded failed limit
var price >= 0;
var quantity >= 0;
var adverts >= 0;
maximize profit: price * quantity - adverts;
subject to demand: quantity <= 100 - 2 * price + 3 * sqrt(adverts);
