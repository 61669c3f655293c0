"""From a study to its model: the chosen form, errors that allow for clustering, and what may have harmed it."""
