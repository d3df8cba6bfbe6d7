# acidity of an acetate buffer, with mass action written as products
# status: optimal
# values: proton=3.59611901278e-05 hydroxide=2.78077559849e-10
var acid >= 0, := 0.1;
var anion >= 0, := 0.1;
var proton >= 0, := 0.1;
var hydroxide >= 0, := 0.1;
subject to acetate: acid + anion = 0.15;
subject to charge: proton + 0.05 = hydroxide + anion;
subject to dissociation: proton * anion = 1.8e-5 * acid;
subject to water: proton * hydroxide = 1e-14;
