"""Scores of a segmentation against a standard, and agreement between two people."""
