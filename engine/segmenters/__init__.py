"""The character CRF, the word lattice, their kernels and the model file."""
