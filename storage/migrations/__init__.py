"""Alembic migrations. A new project goes through the same ones as an old one."""
