"""One file for each format of the project file."""
