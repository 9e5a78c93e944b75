"""Ways to make a model from a segmented corpus and raw text."""
