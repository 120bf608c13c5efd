"""Materials, sections, soil, motions and the solver. No limit and no verdict."""
