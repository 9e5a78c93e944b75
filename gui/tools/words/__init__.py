"""The Words page: new words, the user's dictionary and frequency lists."""
