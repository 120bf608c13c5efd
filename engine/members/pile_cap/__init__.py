"""The pile cap: bending, punching and one-way shear. Units N, mm; results in kN."""
