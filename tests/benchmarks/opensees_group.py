"""A pier on a pile group in OpenSeesPy, from the plain data of a reference case.

It shares no code with the engine. Each row is one line of piles, with springs lumped at the nodes.
With `moment_curvature` in the case the piles yield: the front half by its first curve, the rest by
its second.
"""

import math
from itertools import count, pairwise

import numpy as np
import openseespy.opensees as ops

GRAVITY = 9.80665
STIFF_AREA = 1e10  # EA, in kN: the axial spring stands for the pile's shortening


def passive_coefficient(phi_deg):
    phi = math.radians(phi_deg)
    delta = -phi / 6
    root = math.sqrt(math.sin(phi - delta) * math.sin(phi) / math.cos(delta))
    return math.cos(phi) ** 2 / (math.cos(delta) * (1 - root) ** 2)


def soil_nodes(given, longest):
    """Node depths, and for each element its layer and its passive pressure at a quarter from each end."""
    depths, elements, stress = [0.0], [], given["overburden_kPa"]
    for layer in given["layers"]:
        pieces, K = (
            math.ceil(layer["thickness_m"] / longest - 1e-9),
            passive_coefficient(layer["phi_deg"]),
        )
        h, weight = layer["thickness_m"] / pieces, layer["effective_unit_weight_kN_m3"]
        for _ in range(pieces):
            ends = [
                K * (stress + weight * h * at) + 2 * layer["c_kPa"] * math.sqrt(K)
                for at in (0.25, 0.75)
            ]
            elements.append((layer, h, ends))
            depths.append(depths[-1] + h)
            stress += weight * h
    return depths, elements


class Model:
    def __init__(self):
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Linear", 1)
        self.tags = count(1)

    def node(self, x, y):
        ops.node(tag := next(self.tags), float(x), float(y))
        return tag

    def material(self, kind, *values):
        ops.uniaxialMaterial(kind, tag := next(self.tags), *values)
        return tag

    def plastic(self, k, limit, reverse=None):
        return self.material(
            "ElasticPP", k, limit / k, -(limit if reverse is None else reverse) / k
        )

    def ground(self, node, *springs):
        """Springs from a node to the fixed ground, as (material, direction)."""
        ops.fix(anchor := self.node(*ops.nodeCoord(node)), 1, 1, 1)
        materials, directions = zip(*springs, strict=True)
        ops.element(
            "zeroLength", next(self.tags), anchor, node, "-mat", *materials, "-dir", *directions
        )

    def beam(self, a, b, EI, area=STIFF_AREA):
        ops.element("elasticBeamColumn", tag := next(self.tags), a, b, area, 1.0, EI, 1)
        return tag

    def yielding(self, corners, piles):
        """An integration rule for `piles` that follow an M-φ curve, flat after its last corner."""
        points = [*corners, (1e3 * corners[-1][0], 1.0001 * corners[-1][1])]
        bending = self.material("MultiLinear", *(v for phi, M in points for v in (phi, piles * M)))
        ops.section(
            "Aggregator",
            section := next(self.tags),
            self.material("Elastic", STIFF_AREA),
            "P",
            bending,
            "Mz",
        )
        ops.beamIntegration("Legendre", rule := next(self.tags), section, 2)
        return rule

    def yielding_beam(self, a, b, rule):
        ops.element("dispBeamColumn", tag := next(self.tags), a, b, 1, rule)
        return tag

    @staticmethod
    def solver():
        ops.constraints("Plain")
        ops.numberer("RCM")
        ops.system("BandSPD")
        ops.test("NormDispIncr", 1e-8, 50)
        ops.algorithm("Newton")

    @staticmethod
    def step(*arguments):
        """Newton's method, then with a line search where that cycles."""
        if ops.analyze(1, *arguments):
            ops.algorithm("NewtonLineSearch")
            failed = ops.analyze(1, *arguments)
            ops.algorithm("Newton")
            if failed:
                raise ArithmeticError("OpenSees did not converge")


class Group(Model):
    def __init__(self, given, longest, *, cyclic=False):
        super().__init__()
        self.given, rows, across = given, given["rows"], given["piles_per_row"]
        self.footing = self.node(0, 0)
        rigid = 1e5 * across * given["pile_EI_kNm2"]
        self.heads, self.head_elements = [], []
        for row in range(rows):
            x = (row - (rows - 1) / 2) * given["spacing_along_m"]
            head = self.node(x, 0) if x else self.footing
            if x:
                self.beam(self.footing, head, rigid, rigid)
            self._pile(head, x, longest, leading=row == rows - 1 or (cyclic and row == 0))
            # Compression shortens the spring, which is negative to OpenSees.
            axial = (across * given[key] for key in ("Kv_kN_m", "pull_limit_kN", "push_limit_kN"))
            self.ground(head, (self.plastic(*axial), 2))
            self.heads.append(head)
        self.masses = [self.node(0, mass["height_m"]) for mass in given["masses"]]
        self.beam(self.footing, self.masses[0], rigid, rigid)
        for a, b in pairwise(self.masses):
            self.beam(a, b, given["pier_EI_kNm2"], rigid)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(self.footing, 0.0, -given["dead_load_kN"], 0.0)
        self.solver()
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        self.step()
        ops.loadConst("-time", 0.0)

    def _pile(self, head, x, longest, leading):
        given, across, D = self.given, self.given["piles_per_row"], self.given["pile_diameter_m"]
        depths, elements = soil_nodes(given, longest)
        nodes, curves = (
            [head, *(self.node(x, -z) for z in depths[1:])],
            given.get("moment_curvature"),
        )
        rule = self.yielding(curves[0 if x > 0 else 1], across) if curves else None
        made = [
            self.yielding_beam(a, b, rule)
            if rule
            else self.beam(a, b, across * given["pile_EI_kNm2"])
            for a, b in pairwise(nodes)
        ]
        self.head_elements.append(made[0])
        halves = [{} for _ in nodes]
        for index, (layer, h, pressures) in enumerate(elements):
            sand = min(given["spacing_across_m"] / D, 3) * (1 if leading else 0.5)
            factor, area = 1.5 if layer["soil"] == "clay" else sand, across * D * h / 2
            for end, pressure in enumerate(pressures):
                spring = halves[index + end].setdefault(id(layer), np.zeros(2))
                spring += (
                    layer["k_HE_kN_m3"] * area,
                    layer.get("limit_factor", 1) * factor * pressure * area,
                )
        for node, springs in zip(nodes, halves, strict=True):
            self.ground(node, *((self.plastic(*spring), 1) for spring in springs.values()))

    def point(self):
        return {
            "kh": ops.getTime(),
            "deck_displacement_m": ops.nodeDisp(self.masses[-1], 1),
            "footing_displacement_m": ops.nodeDisp(self.footing, 1),
            "footing_rotation_rad": -ops.nodeDisp(self.footing, 3),
        }

    def push(self, deck_displacements):
        """The state at each displacement of the top mass, a step each."""
        ops.timeSeries("Linear", 2)
        ops.pattern("Plain", 2, 2)
        for node, mass in zip(self.masses, self.given["masses"], strict=True):
            ops.load(node, float(mass["weight_kN"]), 0.0, 0.0)
        points = []
        for before, after in pairwise([0.0, *deck_displacements]):
            ops.integrator("DisplacementControl", self.masses[-1], 1, after - before)
            self.step()
            points.append(self.point())
        return points

    def shake(self, accelerations, dt):
        for node, mass in zip(self.masses, self.given["masses"], strict=True):
            ops.mass(node, *[mass["weight_kN"] / GRAVITY] * 2, float(mass["rotary_inertia_t_m2"]))
        ops.wipeAnalysis()
        omega = math.sqrt(ops.eigen(1)[0])
        ops.rayleigh(2 * self.given["damping_ratio"] * omega, 0.0, 0.0, 0.0)
        ops.timeSeries("Path", 3, "-dt", dt, "-values", *accelerations)
        ops.pattern("UniformExcitation", 3, 1, "-accel", 3)
        self.solver()
        ops.integrator("Newmark", 0.5, 0.25)
        ops.analysis("Transient")
        rotation = deck = 0.0
        for _ in accelerations[1:]:
            self.step(dt)
            rotation = max(rotation, abs(ops.nodeDisp(self.footing, 3)))
            deck = max(deck, abs(ops.nodeDisp(self.masses[-1], 1)))
        return {
            "period_s": 2 * math.pi / omega,
            "peak_footing_rotation_rad": rotation,
            "peak_deck_displacement_m": deck,
        }
