"""The window: PySide6 widgets and their view models. No segmentation logic, no SQL."""
