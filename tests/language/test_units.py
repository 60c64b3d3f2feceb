import pint
import pytest

from masonrules.language.units import NAMED_UNITS, parse_unit, pretty_unit

# What pint calls each unit. It is the oracle for the factors.
IN_PINT = {
    **{
        name: name
        for name in [
            "mm",
            "cm",
            "m",
            "ft",
            "inch",
            "N",
            "kN",
            "MN",
            "kip",
            "Pa",
            "kPa",
            "MPa",
            "GPa",
            "psi",
            "ksi",
            "K",
            "day",
            "days",
            "month",
            "months",
            "kg",
        ]
    },
    **{"in": "inch", "lb": "lbf", "lbs": "lbf", "lbf": "lbf", "kips": "kip", "degC": "delta_degC"},
    **{"Nmm": "N*mm", "Nm": "N*m", "kNmm": "kN*mm", "kNm": "kN*m", "MNm": "MN*m"},
    **{"plf": "lbf/ft", "klf": "kip/ft", "psf": "lbf/ft**2", "ksf": "kip/ft**2", "pcf": "lbf/ft**3"},
    **{name: name for name in ("km", "hour", "hours", "minute", "minutes", "min", "second", "seconds", "sec", "s")},
    **{"h": "hour", "k": "kip"},
    **{"rad": "radian", "deg": "degree", "%": "percent"},
}
COMPOUNDS = {
    "kN/m2": "kN/m**2",
    "N/mm²": "N/mm**2",
    "N/mm^2": "N/mm**2",
    "kNm/m": "kN",
    "kN m/m": "kN",
    "kN·m": "kN*m",
    "ft-kip": "ft*kip",
    "lb-in": "lbf*inch",
    "in4": "inch**4",
    "mm2/m": "mm**2/m",
    "1/K": "1/K",
    "/K": "1/K",
    "N mm-2": "N/mm**2",
    "m/s": "m/s",
    "km/h": "km/hour",
    "k/ft": "kip/ft",
    "k-ft": "kip*ft",
    "ft-k": "kip*ft",
    "kN/m/m": "kN/m**2",
}


def test_every_unit_agrees_with_pint():
    registry = pint.UnitRegistry()
    assert IN_PINT.keys() == NAMED_UNITS.keys()
    for typed, theirs in (IN_PINT | COMPOUNDS).items():
        unit = parse_unit(typed)
        base = "*".join(
            f"{name}**{power:g}" for name, power in zip(["N", "mm", "K", "day", "kg"], unit.dimension, strict=True)
        )
        assert registry.Quantity(1, theirs).to(base).magnitude == pytest.approx(unit.factor, rel=1e-12), typed


@pytest.mark.parametrize("typed", ["furlong", "kN//m", "m0", "kN/", "mN", "Mm"])
def test_unknown_units_are_refused_in_any_case(typed):
    with pytest.raises(ValueError, match="unit"):
        parse_unit(typed, True)


def test_units_print_with_raised_powers():
    assert pretty_unit("N/mm2") == "N/mm²"
