"""What every layer uses: arrays, numerals, choices and interruption."""
