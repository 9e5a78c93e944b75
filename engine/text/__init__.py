"""Sentences, gaps, character classes, protected spans and encodings."""
