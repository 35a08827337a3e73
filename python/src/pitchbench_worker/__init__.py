"""Runs a Python pitch tracker as a pitchbench worker. It needs numpy and nothing else."""
