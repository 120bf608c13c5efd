"""A rectangular columnar foundation in OpenSeesPy, from the plain data of a reference case.

The vertical springs are fibres of a zero-length section, which is the quickest model that we know.
"""

import math
from itertools import pairwise

import numpy as np
import openseespy.opensees as ops

from tests.benchmarks.opensees_group import Model, soil_nodes


def modulus(alpha_E0, width):
    return alpha_E0 / 0.3 * (width / 0.3) ** -0.75


class Shaft(Model):
    def __init__(self, given, longest, side_strips, base_strips):
        super().__init__()
        self.given = given
        B, D = given["width_across_m"], given["length_along_m"]
        depths, elements = soil_nodes(given, longest)
        self.nodes, rule = (
            [self.node(0, -z) for z in depths],
            self.yielding(given["moment_curvature"], 1),
        )
        for a, b in pairwise(self.nodes):
            self.yielding_beam(a, b, rule)
        shares = [{} for _ in depths]
        for index, (layer, h, pressures) in enumerate(elements):
            for end, pressure in enumerate(pressures):
                gain = min(1 + 0.5 * (depths[index] + h * (0.25 + 0.5 * end)) / B, 3)
                share = shares[index + end].setdefault(id(layer), [layer, 0.0, 0.0])
                share[1:] = share[1] + h / 2, share[2] + gain * pressure * h / 2
        sides = D * ((np.arange(side_strips) + 0.5) / side_strips - 0.5)
        for node, share in zip(self.nodes, shares, strict=True):
            vertical = {}
            for layer, length, limit in share.values():
                front, side = (modulus(layer["alpha_E0_kPa"], width) * length for width in (B, D))
                friction = layer["friction_limit_kPa"] * length
                self.ground(
                    node,
                    (self.plastic(front * B, limit * B), 1),
                    (self.plastic(1.2 * side * D, 2 * friction * D), 1),
                )
                for xs, k, width in (
                    ((-D / 2, D / 2), front, B),
                    (sides, side, 2 * D / side_strips),
                ):
                    material = self.plastic(0.3 * k * width, friction * width)
                    for x in xs:
                        vertical.setdefault(float(x), []).append(material)
            self._vertical(node, vertical)
        self._base(base_strips)

    def _base(self, strips):
        """Pressed in advance, so that the other springs start from zero under the dead load."""
        given, D = self.given, self.given["length_along_m"]
        area, base = given["width_across_m"] * D, given["base"]
        k = modulus(base["alpha_E0_kPa"], math.sqrt(area)) * area / strips
        gap = self.material(
            "ElasticPPGap", k, -base["bearing_limit_kPa"] * area / strips, 0.0, 0.0, "damage"
        )
        pressed = self.material("InitStrainMaterial", gap, -given["dead_load_kN"] / strips / k)
        xs = D * ((np.arange(strips) + 0.5) / strips - 0.5)
        self._vertical(self.nodes[-1], {float(x): [pressed] for x in xs})

    def _vertical(self, node, springs):
        ops.section("Fiber", section := next(self.tags), "-noCentroid")
        for x, materials in springs.items():
            for material in materials:
                ops.fiber(-x, 0.0, 1.0, material)
        ops.fix(anchor := self.node(0, ops.nodeCoord(node)[1]), 1, 1, 1)
        upright = ("-orient", 0, 1, 0, -1, 0, 0)
        ops.element("zeroLengthSection", next(self.tags), anchor, node, section, *upright)

    def push(self, top_displacements):
        """The horizontal load at each displacement, a step each."""
        top = self.nodes[0]
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(self.nodes[-1], 0.0, -float(self.given["dead_load_kN"]), 0.0)
        ops.timeSeries("Linear", 2)
        ops.pattern("Plain", 2, 2)
        ops.load(top, 1.0, 0.0, -float(self.given["load_height_m"]))
        self.solver()
        ops.integrator("LoadControl", 0.0)
        ops.analysis("Static")
        loads = []
        for before, after in pairwise([0.0, *top_displacements]):
            ops.integrator("DisplacementControl", top, 1, after - before)
            self.step()
            loads.append(ops.getTime())
        return loads
