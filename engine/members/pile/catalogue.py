"""The standard reinforced PHC piles of PWRI 494, table 3.4.1."""

import csv
from functools import cache

import resources
from engine.inputs.draft import Draft
from engine.members.pile.model import PcBars, PileSection, PileType
from engine.members.pile.rebars import Spiral
from resources.translations import Text, verbatim

CATALOGUE_FILE = resources.FOLDER / "catalogue" / "phc_catalogue.csv"


@cache
def catalogue() -> dict[str, PileSection]:
    """Sections by diameter and class, such as "600-B", from the smallest up."""
    with CATALOGUE_FILE.open(encoding="utf-8", newline="") as file:
        return {f"{r['diameter_mm']}-{r['class']}": _section(r) for r in csv.DictReader(file)}


def _section(row: dict[str, str]) -> PileSection:
    return PileSection(
        pile_type=PileType.REINFORCED_PHC,
        diameter_mm=float(row["diameter_mm"]),
        wall_mm=float(row["wall_mm"]),
        fc_MPa=float(row["fc_MPa"]),
        Ec_MPa=40_000,
        prestress_MPa=float(row["prestress_MPa"]),
        pc_bars=PcBars(
            circle_mm=float(row["pc_circle_mm"]),
            count=int(row["pc_bars"]),
            area_mm2=float(row["pc_area_mm2"]),
            fy_MPa=1275,
            fu_MPa=1420,
        ),
        spiral=Spiral(
            area_mm2=float(row["spiral_area_mm2"]),
            pitch_mm=float(row["spiral_pitch_mm"]),
            fy_MPa=float(row["spiral_fy_MPa"]),
        ),
    )


_STANDARD = {"diameter_mm", "wall_mm", "fc_MPa", "Ec_MPa", "prestress_MPa", "pc_bars"}


def catalogue_name(section: PileSection) -> str | None:
    """The entry that a plain or reinforced PHC section agrees with, if any."""
    if section.pile_type not in (PileType.PHC, PileType.REINFORCED_PHC):
        return None
    fields = _STANDARD | ({"spiral"} if section.spiral else set())
    for name, entry in catalogue().items():
        if all(getattr(entry, field) == getattr(section, field) for field in fields):
            return name
    return None


def with_catalogue_entry(draft: dict[str, object], name: str) -> dict[str, object]:
    """A section's raw data with the entry filled in. Its options stay, and so does plain PHC."""
    entry = catalogue()[name].model_dump(mode="json", include=_STANDARD | {"spiral", "pile_type"})
    if draft.get("pile_type") == PileType.PHC:
        del entry["pile_type"]
    return draft | entry


@cache
def catalogue_sections() -> dict[str, Draft]:
    """The entries as raw data for a foundation's segments, plain and reinforced."""
    sections = {}
    for name, section in catalogue().items():
        data = section.model_dump(mode="json", exclude_defaults=True)
        plain = {key: value for key, value in data.items() if key != "spiral"} | {
            "pile_type": PileType.PHC.value
        }
        sections[f"PHC {name}"] = {"section": plain}
        sections[f"PHC-reinforced {name}"] = {"section": data}
    return sections


def section_label(name: str) -> Text:
    """A catalogue entry in either language; a member by its own name."""
    if name not in catalogue_sections():
        return verbatim(name)
    pile_type, size = name.split()
    diameter, grade = size.split("-")
    plain = Text("PHC φ{D} {grade}種", "PHC {D}-{grade}")
    reinforced = Text("強化PHC φ{D} {grade}種", "Reinforced PHC {D}-{grade}")
    return (plain if pile_type == PileType.PHC else reinforced).format(D=diameter, grade=grade)
