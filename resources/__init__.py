"""Data that ships with Hanseam: starter models, sample text, icons and translations."""
