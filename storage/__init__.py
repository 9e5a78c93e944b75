"""The project file: its tables, migrations and backups. Imports nothing above it."""
