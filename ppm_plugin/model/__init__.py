"""The statistics: terms, solver, penalties, selection and the model file. Needs only numpy and scipy."""
