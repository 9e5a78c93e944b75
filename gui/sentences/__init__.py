"""Laying out, painting and editing sentences. Knows nothing of projects."""
