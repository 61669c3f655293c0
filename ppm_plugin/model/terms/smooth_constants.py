"""Every tuned constant of the smooth terms, with its reason. docs/benchmarks.md says how they were judged."""

from __future__ import annotations

# A covariate's scale is this much its rank, and the rest its z-score. Ranks alone would flatten a long tail, where a
# rare species may live; z-scores alone would spend the knots on it.
RANK_SHARE = 0.6
# Knots of one curve, and of all together. The penalty sets the smoothness, so more knots only cost time.
MOST_KNOTS, KNOTS_IN_ALL = 8, 600
# Over how many standard deviations of a covariate a curve keeps its course: short enough for two optima or a step.
CURVE_LENGTH = 0.9
# The peak that is expected before the data speak: a niche about as wide as the region. A stronger one helps biased
# records and harms generalists.
PEAK = 0.75
# The surface over all covariates; its length is for each of them. Twice the centres predict no better.
JOINT_CENTRES, JOINT_LENGTH = 64, 1.3
# The spatial field, with its length as a share of the region's radius. A finer one would stand in for the covariates.
FIELD_CENTRES, FIELD_LENGTH = 100, 0.5

# Bias changes fastest close to a road or town, where few cells lie but most records do, so it gets more knots.
BIAS_KNOTS, BIAS_LENGTH, BIAS_RANK_SHARE = 12, 1.3, 0.7
# Without a penalty, each knot needs records of its own.
STIFF_BIAS_KNOTS = 3

# What each group of terms adds to the variance of log intensity, before the data speak. The parabolas' are small,
# because a skewed covariate's square is huge in its tail; they are stated for z-scores and then rescaled.
EXPECTED_VARIANCE = {
    "slopes": 1.0,
    "peak": 1.0,
    "lines": 0.1 / (1 - RANK_SHARE) ** 2,
    "squares": 0.2 / (1 - RANK_SHARE) ** 4,
    "curves": 3.0,
    "joint": 2.0,
    "classes": 2.0,
    "field": 0.5,
    "bias": 0.5,
}
# How many degrees of freedom hold each estimated factor near 1: that of all the habitat's terms, of a group, of a
# covariate, and of one covariate's square. The last is loosest, since a specialist is narrow in just one or two.
LEVEL_WEIGHT, GROUP_WEIGHT, COVARIATE_WEIGHT, SQUARE_WEIGHT = 2.0, 4.0, 2.0, 1.0
# Real records follow roads and collectors in ways that no test of the records alone can see, so the habitat's
# variances are divided by at least this. Independent surveys favour it; simulated records would do without.
EXTRA_SHRINKAGE = 3.0


# Few records say little of how fast a niche falls away beyond them, and the estimated variance of its square is then
# far too small as often as not. So standard errors take that variance to be this many times as large.
SQUARE_VARIANCE_FACTOR = 10.0
