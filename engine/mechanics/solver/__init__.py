"""The one solver: beams on elastic-plastic springs, hanging from a rigid body. Units kN, m.

x points right and z down. The body moves by u (right), w (down) and θ (clockwise), so a point
at (x, z) on it moves u − θ z to the right and w + θ x down.

Everything that resists is an elastic-perfectly plastic spring whose deformation is linear in the
unknowns. That includes bending: an M-φ curve is a set of such springs in parallel. The energy of
a step is therefore convex, and Newton's method with a line search finds its minimum.
"""
