# an objective that rounds to a limit which it never reaches
# status: failed
var w;
maximize f: tanh(w);
