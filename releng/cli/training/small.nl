g3 1 1 0	# Minimise (x - 2)^2 + y with x y >= 1 and x, y >= 0
 2 1 1 0 0	# variables, constraints, objectives, ranges, equalities
 1 1	# nonlinear constraints, objectives
 0 0	# network constraints
 2 1 1	# nonlinear variables in constraints, objectives, both
 0 0 0 1	# linear network variables, functions, arithmetic, flags
 0 0 0 0 0	# discrete variables
 2 2	# nonzeros in the Jacobian, the gradient
 0 0	# longest names
 0 0 0 0 0	# common expressions
C0
o2
v0
v1
O0 0
o5
o0
v0
n-2
n2
x2
0 1
1 2
r
2 1
b
2 0
2 0
k1
1
J0 2
0 0
1 0
G0 2
0 0
1 1
