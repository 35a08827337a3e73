"""Trains the weights of the `salience` pitch estimator."""
