"""The interface in other languages. `python -m resources.translations` brings them up to date."""
