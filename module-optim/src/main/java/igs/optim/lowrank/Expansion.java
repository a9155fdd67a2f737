package igs.optim.lowrank;

import igs.optim.lowrank.Slope.Term;

/** The merit to second order on the spheres: a step s gains 2 gᵀs − sᵀ H s. */
final class Expansion {
    final Reception at;
    final Merit merit;
    final Slope slope;

    /** Each budget's multiplier ν, the slope of the merit in the budget. */
    final double[] budgetPrices;

    /** For each budget, the slope of the merit in its users' own signals. */
    final double[] earnings;

    /** Each receiver's filters, times the root of its weight. */
    final double[][][] filters;

    /** g, whose part for a beam f is (D − ν) f. */
    final Beams gradient;

    private final Readings prices;

    Expansion(Reception at, Merit merit) {
        this.at = at;
        this.merit = merit;
        Links links = at.links;
        prices = merit.prices();
        slope = Slope.of(at, prices);
        Beams free = Slope.product(new Term(slope, at.beams, at.arrivals));
        budgetPrices = free.dots(at.beams, links);
        gradient = free.sum(1, Products.scaled(-1, budgetPrices), at.beams, links);
        earnings = new double[links.budgets];
        filters = new double[links.users][][];
        for (int k = 0; k < links.users; k++) {
            filters[k] = Products.scaled(Math.sqrt(weight(k)), at.receivers[k].filters);
            for (double[] arrival : at.arrivals.own()[k]) {
                earnings[links.of(k).budget] += weight(k) * at.receivers[k].share(arrival);
            }
        }
    }

    /** Returns the slope of the merit in a user's ln det S − ln det Q. */
    double weight(int k) {
        return Receiver.BITS * prices.rates()[k];
    }

    /** Returns H s, up to a part that is normal to the spheres. */
    Beams curvature(Beams direction) {
        Reception.Change change = at.change(direction);
        Slope bent = Slope.change(at, prices, change.receivers(), merit.priceChange(change.readings()));
        Beams product =
                Slope.product(new Term(slope, direction, change.arrivals()), new Term(bent, at.beams, at.arrivals));
        return product.sum(-1, budgetPrices, direction, at.links);
    }

    /** Returns D_i v for any vectors v of each user i. */
    double[][][] slopeTimes(double[][][] vectors) {
        Beams beams = new Beams(vectors, new double[at.links.budgets]);
        return Slope.product(new Term(slope, beams, Arrivals.of(beams, at.links, at.team)))
                .of();
    }
}
