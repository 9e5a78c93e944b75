"""Widgets that several review tools share."""
