"""The pile body: M-φ, N-M, the spiral rule and shear. Units N, mm."""
