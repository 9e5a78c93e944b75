"""Segments files of any size: on one thread, on several, or on a cluster."""
