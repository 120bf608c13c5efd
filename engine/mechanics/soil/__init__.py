"""The ground: layers, stresses, moduli and limits. Units kN, m."""
