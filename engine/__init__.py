"""Segmentation, learning and review. Nothing here imports Qt."""
