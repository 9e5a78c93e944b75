"""Ways to fit the character segmenter's weights."""
