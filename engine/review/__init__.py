"""The reasoning behind the review tools. Nothing here knows a project file or imports numba."""
