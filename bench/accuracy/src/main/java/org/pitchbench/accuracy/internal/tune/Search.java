package org.pitchbench.accuracy.internal.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/**
 * CMA-ES over a variant's numbers. A coarse scan of each comes first, since a start can lie on a plateau far wider than
 * a step. When the search settles early, it starts again from the best variant so far.
 */
public final class Search {
    private static final double FIRST_STEP = 0.08;
    private static final int SCANNED_PLACES = 7;
    private static final int BUDGET_PER_SCAN = 3;
    private static final int SMALLEST_POPULATION = 8;

    /** Worse than any score, yet finite, since the optimiser subtracts losses. */
    private static final double LOSS_WITHOUT_SCORE = 1e4;

    private final TrackerFactory factory;
    private final Arguments start;
    private final List<Dimension> dimensions;
    private final ToDoubleFunction<String> merit;
    private final Map<String, Double> losses = new HashMap<>();
    private String best;
    private double[] bestPlace;
    private long evaluations;

    /** The merit of a variant is NaN if it has no score. */
    public Search(TrackerFactory factory, Arguments start, List<Dimension> dimensions, ToDoubleFunction<String> merit) {
        this.factory = factory;
        this.start = start;
        this.dimensions = dimensions;
        this.merit = merit;
        this.best = start.variant();
        this.bestPlace = dimensions.stream()
                .mapToDouble(each -> each.place(start.number(each.parameter())))
                .toArray();
    }

    /** The best variant tried; the start, unless another beats it. */
    public String run(int budget, long seed, BiConsumer<Long, Long> progress) {
        RandomGenerator random = new MersenneTwister(seed);
        int population = Math.max(SMALLEST_POPULATION, 4 + (int) (3 * Math.log(dimensions.size())));
        ObjectiveFunction objective = new ObjectiveFunction(place -> {
            if (evaluations == budget) {
                throw new TooManyEvaluationsException(budget);
            }
            progress.accept(++evaluations, (long) budget);
            return attempt(place);
        });
        try {
            scan(
                    objective.getObjectiveFunction(),
                    Math.min(SCANNED_PLACES, budget / BUDGET_PER_SCAN / dimensions.size()));
            while (evaluations < budget) {
                new CMAESOptimizer(budget, 0, true, 0, 0, random, false, null)
                        .optimize(
                                objective,
                                GoalType.MINIMIZE,
                                MaxEval.unlimited(),
                                new InitialGuess(bestPlace),
                                new SimpleBounds(filled(0), filled(1)),
                                new CMAESOptimizer.Sigma(filled(FIRST_STEP)),
                                new CMAESOptimizer.PopulationSize(population));
            }
        } catch (TooManyEvaluationsException e) {
            // The budget is spent.
        }
        return best;
    }

    private void scan(MultivariateFunction objective, int places) {
        for (int dimension = 0; dimension < dimensions.size(); dimension++) {
            for (int step = 0; step < places; step++) {
                double[] place = bestPlace.clone();
                place[dimension] = (step + 0.5) / places;
                objective.value(place);
            }
        }
    }

    public int variantsTried() {
        return losses.size();
    }

    private double attempt(double[] place) {
        String variant = variantAt(place);
        if (loss(variant) < loss(best)) {
            best = variant;
            bestPlace = place.clone();
        }
        return loss(variant);
    }

    private double loss(String variant) {
        return losses.computeIfAbsent(variant, key -> {
            double value = merit.applyAsDouble(key);
            return Double.isNaN(value) ? LOSS_WITHOUT_SCORE : -value;
        });
    }

    private String variantAt(double[] place) {
        Map<Parameter, String> searched = new LinkedHashMap<>();
        for (int i = 0; i < place.length; i++) {
            searched.put(dimensions.get(i).parameter(), dimensions.get(i).text(place[i]));
        }
        List<String> pairs = new ArrayList<>();
        for (Parameter parameter : factory.parameters()) {
            String value = searched.getOrDefault(parameter, start.text(parameter));
            if (start.isSet(parameter) || !value.equals(parameter.defaultValue())) {
                pairs.add(parameter.name() + "=" + value);
            }
        }
        return factory.name() + (pairs.isEmpty() ? "" : ":" + String.join(",", pairs));
    }

    private double[] filled(double value) {
        double[] values = new double[dimensions.size()];
        Arrays.fill(values, value);
        return values;
    }
}
