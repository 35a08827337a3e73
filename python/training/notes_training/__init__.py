"""Trains the network that finds where notes start and end."""
