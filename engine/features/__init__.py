"""One file per feature family, and the extractor that serves them all."""
