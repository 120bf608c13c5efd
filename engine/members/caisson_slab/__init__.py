"""The top slab of a caisson in shear (Tanimura et al.). Units N, mm; results in kN."""
