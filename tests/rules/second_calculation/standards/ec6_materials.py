"""Eurocode 6 materials and load factors in plain Python. `edition` is the code's id without `ec6-`."""

from math import isnan, nan, sqrt

from .common import between, need, uk_flexural_strengths

HEIGHTS, WIDTHS = [40, 50, 65, 100, 150, 200, 250], [50, 100, 150, 200, 250]
SHAPE = [
    [0.80, 0.70, nan, nan, nan],
    [0.85, 0.75, 0.70, nan, nan],
    [0.95, 0.85, 0.75, 0.70, 0.65],
    [1.15, 1.00, 0.90, 0.80, 0.75],
    [1.30, 1.20, 1.10, 1.00, 0.95],
    [1.45, 1.35, 1.25, 1.15, 1.10],
    [1.55, 1.45, 1.35, 1.25, 1.15],
]
# General purpose, thin layer, and lighter and denser lightweight mortar.
K = {
    "clay 1": (0.55, 0.75, 0.30, 0.40),
    "clay 2": (0.45, 0.70, 0.25, 0.30),
    "clay 3": (0.35, 0.50, 0.20, 0.25),
    "clay 4": (0.35, 0.35, 0.20, 0.25),
    "calcium 1": (0.55, 0.80),
    "calcium 2": (0.45, 0.65),
    "concrete 1": (0.55, 0.80, 0.45, 0.45),
    "concrete 2": (0.45, 0.65, 0.45, 0.45),
    "concrete 3": (0.40, 0.50),
    "concrete 4": (0.35,),
    "aac 1": (0.55, 0.80, 0.45, 0.45),
    "manufactured 1": (0.45, 0.75),
    "natural 1": (0.45,),
}
K_UK = {
    **{key: K[key] for key in ("concrete 1", "aac 1", "manufactured 1", "natural 1")},
    "clay 1": (0.50, 0.75, 0.30, 0.40),
    "clay 2": (0.40, 0.70, 0.25, 0.30),
    "calcium 1": (0.50, 0.80),
    "calcium 2": (0.40, 0.70),
    "concrete 2": (0.52, 0.76, 0.45, 0.45),
}
K_UK_2013 = {
    **K_UK,
    "concrete 1": (0.75, 0.90, 0.45, 0.45),
    "concrete 2": (0.70, 0.76, 0.45, 0.45),
    "aac 1": (0.75, 0.90, 0.45, 0.45),
}
GERMAN_MORTARS = ["NM II", "NM IIa", "NM III", "NM IIIa"]
GERMAN = {
    ("solid", 12): (5.4, 6.0, 6.7, 7.5),
    ("solid", 16): (6.4, 7.1, 8.0, 8.9),
    ("solid", 20): (7.2, 8.1, 9.1, 10.1),
    ("solid", 28): (8.8, 9.9, 11.0, 12.4),
    ("perforated", 10): (3.5, 4.5, 5.0, 5.6),
    ("perforated", 12): (3.9, 5.0, 5.6, 6.3),
    ("perforated", 16): (4.6, 5.9, 6.6, 7.4),
}


def material(x):
    return x.unit_type.split("-")[0]


def mortar_strength(x):
    return float(x.mortar[1:])


def normalised_strength(x, parallel=False):
    if parallel:
        return x.normalised_strength_parallel
    shape = between(x.unit_height, HEIGHTS, [between(x.unit_width, WIDTHS, row) for row in SHAPE])
    need(not isnan(shape))
    return shape * x.unit_strength


def strength(x, edition, parallel=False):
    if edition == "de-2019":
        need((x.unit_form, x.strength_class) in GERMAN)
        return GERMAN[x.unit_form, x.strength_class][GERMAN_MORTARS.index(x.mortar_group)]
    uk, group, key = edition.startswith("uk"), int(x.unit_group), f"{material(x)} {x.unit_group}"
    thin, light = x.mortar_type == "thin-layer", x.mortar_type == "lightweight"
    fb = min(normalised_strength(x, parallel), 50 if thin else 110 if uk else 75)
    fm = min(mortar_strength(x), 10 if light else 12 if uk else 20, 2 * fb)
    alpha, beta = (0.7, 0.3) if not thin else (0.7, 0) if key in ("clay 2", "clay 3") else (0.85, 0)
    row = {"uk-2007": K_UK, "uk-2013": K_UK_2013}.get(edition, K).get(key, ())
    if edition == "nl-2018":
        need(group <= 2 and material(x) in ("clay", "calcium", "concrete", "aac"))
        row = (0.6, 0.8) if group == 1 else (0.5, 0.7 if key == "clay 2" else 0.65)
        alpha, beta = (0.65, 0.25) if not thin else (0.75, 0.1) if key == "clay 1" else (alpha, beta)
    if edition == "pl-2014":
        row = (0.45, 0.6) if key == "calcium 1" else ()
    column = 1 if thin else 0 if not light else 2 if x.mortar_density <= 800 else 3
    need(column < len(row) and (column == 0 or not x.longitudinal_joint))
    k = row[column] * (0.8 if x.longitudinal_joint and column == 0 else 1)
    need(not (x.laid_flat and key == "concrete 2"))
    if uk and key == "concrete 1":
        k = (0.5, 0.7, 0.4, 0.4)[column] * k / row[column] if x.laid_flat else k * (1 - (x.formed_voids or 0) / 100)
    return k * (0.5 if parallel and group in (2, 3) else 1) * fb**alpha * fm**beta


def material_factor(x, edition, action="compression"):
    first, designed = x.unit_category == "I", x.mortar_specification == "designed"
    row = 2 if not first else 0 if designed else 1
    if action.startswith("reinforced") and x.material_factor_reinforced:
        return x.material_factor_reinforced_shear if action.endswith("shear") else x.material_factor_reinforced
    if edition.startswith("uk"):
        if action.startswith("reinforced"):
            need(x.execution_class == "1")
            return 2.0 if first or action == "reinforced shear" else 2.3
        if action == "shear":
            return 2.5
        return ((2.3, 2.7) if first or action == "flexure" else (2.6, 3.0))[int(x.execution_class) - 1]
    if edition == "nl-2018":
        return (1.7 if first else 2.2) - (0.2 if x.consequence_class == "CC1" else 0)
    if edition == "de-2019":
        return 1.5
    if edition == "pl-2014":
        t = x.thickness or x.width
        need(t >= 100)
        if t <= 150:
            return 2.5 if row == 0 and x.execution_class == "A" else 2.7
        return (1.7, 2.0, 2.2, 2.5)[row + (x.execution_class == "B")]
    return (1.5, 1.7, 2.0, 2.2, 2.5, 2.7, 3.0)[row + int(x.execution_class) - 1]


def design_strength(x, edition):
    area = x.length * x.thickness / 1e6
    small = min(1, 0.7 + 3 * area)
    if edition == "pl-2014":
        small = 1 / between(area, [0.09, 0.12, 0.2, 0.3], [2, 1.43, 1.25, 1])
    return strength(x, edition) / material_factor(x, edition) * small * (0.85 if edition == "de-2019" else 1)


def shear_strength(x, edition, stress):
    if edition == "de-2019":
        initial = (0.08, 0.18, 0.22, 0.26)[GERMAN_MORTARS.index(x.mortar_group)]
        tension = (0.032 if x.unit_form == "solid" else 0.026) * x.strength_class
        limit = 0.45 * tension * sqrt(1 + stress / tension)
    else:
        fm, clay = mortar_strength(x), material(x) == "clay"
        initial = (0.3 if clay else 0.2) if fm >= 10 else (0.2 if clay else 0.15) if fm >= 2.5 else 0.1
        if x.mortar_type != "general-purpose":
            initial = 0.15 if x.mortar_type == "lightweight" else 0.4 if material(x) == "calcium" else 0.3
        share = 0.045 if x.filled_perpends is False and edition != "nl-2018" else 0.065
        if edition.startswith("uk"):
            need(x.mortar_type == "general-purpose" and x.filled_perpends)
        limit = x.shear_strength_limit or share * normalised_strength(x)
    initial = x.initial_shear_strength or initial
    return min(initial * (0.5 if x.filled_perpends is False else 1) + 0.4 * stress, limit)


def flexural_strengths(x, edition):
    if x.flexural_strength_parallel:
        return x.flexural_strength_parallel, x.flexural_strength_perpendicular
    fm, kind = mortar_strength(x), material(x)
    if edition.startswith("uk"):
        need(x.mortar_type == "general-purpose" and kind != "natural" and x.unit_type != "calcium-silicate-block")
        return uk_flexural_strengths(x, 0 if fm >= 12 else 1 if fm >= 4 else 2)
    airy = kind == "aac" and x.unit_density < 400
    if x.mortar_type == "general-purpose":
        return (0.1 if fm >= 5 or kind == "clay" else 0.05), (0.4 if fm >= 5 and not airy else 0.2)
    held = {"clay": (0.1, 0.1), "aac": (0.1, 0.15)}
    if x.mortar_type == "thin-layer":
        held = {"clay": (0.15, 0.15), "calcium": (0.2, 0.3), "concrete": (0.2, 0.3), "natural": (0.15, 0.15)}
        held["aac"] = (0.15, 0.2 if airy else 0.3)
    need(fm >= 5 and kind in held)
    return held[kind]


def gravity_factors(x, edition):
    """The combinations where there is no wind, and more load is always worse."""
    found = load_factors(x, edition)
    return [found[0], *found[6:7]]


def load_factors(x, edition):
    """The factors on permanent, imposed and wind load of each combination."""
    uk, level = edition.startswith("uk"), int(x.consequence_class[2]) - 1
    k = (0.9, 1, 1.1)[level] if edition in ("2005", "2012") else 1
    heavy, reduced, light, variable = 1.35 * k, 1.35 * k * (0.925 if uk else 0.85), 1, 1.5 * k
    two = x.load_combination == "6.10ab" or edition in ("nl-2018", "pl-2014")
    if edition == "nl-2018":
        heavy, reduced, variable = ((1.2, 1.1, 1.35), (1.35, 1.2, 1.5), (1.5, 1.3, 1.65))[level]
        light = 0.9
    imposed = variable * x.imposed_combination_factor
    wind = variable * (x.wind_combination_factor or (0.5 if uk else 0.6))
    leading = reduced if two else heavy
    found = [(leading, variable, wind), (leading, imposed, variable), (light, 0, variable)]
    found += [(light, variable, wind), (light, imposed, variable), (leading, 0, variable)]
    return [*found, (heavy, imposed, wind), (heavy, 0, wind)] if two else found
