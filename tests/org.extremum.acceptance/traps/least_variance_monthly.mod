# a long-only portfolio of least variance, with covariances near 0.001
# status: optimal
# objective: 0.00076593
# values: share[1]=1
param cov {1..5, 1..5};
var share {1..5} >= 0, := 0.2;
minimize risk: sum {i in 1..5, j in 1..5} 1e-8 * cov[i, j] * share[i] * share[j];
subject to invested: sum {i in 1..5} share[i] = 1;
data;
param cov: 1 2 3 4 5 :=
1 76593 87803 82423 94616 90782
2 87803 156380 86395 97013 107642
3 82423 86395 92068 104474 99357
4 94616 97013 104474 133651 119894
5 90782 107642 99357 119894 132278;
