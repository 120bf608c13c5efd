"""Ground motions and their spectra. Units m, s."""
