"""Seeded walls and columns for tms402_walls.py, in lb and in, and the same as the inputs of a design."""


def loads(rng, scale):
    def some(chance, most):
        return round(rng.uniform(0.1, 1) * most * scale) if rng.random() < chance else 0

    return {
        "year": rng.choice((2008, 2011, 2016, 2022)),
        "strength": rng.random() < 0.5,
        "clay": rng.random() < 0.2,
        "fm": rng.choice((1500, 2000, 2500, 3000)),
        "fy": rng.choice((40000, 60000, 60000)),
        "D": some(0.9, 1500),
        "L": some(0.4, 1000),
        "Lr": some(0.4, 500),
        "S": some(0.4, 800),
        "U": some(0.3, 600),
        "wind": rng.choice((0, 10, 20, 30, 45)) / 144,
        "s_ds": rng.choice((0, 0, 0.2, 1.0)),
        "e": rng.choice((0, 1, 2.5, 6)),
    }


def a_wall(rng):
    d = loads(rng, 1)
    plain = rng.random() < 0.3
    d |= {
        "block": rng.choice((6, 8, 8, 10, 12)),
        "grouting": rng.choice(("full", "partial", "none")[: 3 if plain else 2]),
        "s": rng.choice((16, 24, 32, 48, 72)),
        "bar": 0 if plain else rng.choice((4, 5, 6)),
        "h": 12 * rng.randint(8, 14 if plain else 26),
        "parapet": rng.choice((0, 0, 24, 48)),
        "weight": rng.randint(35, 110) / 144,
        "mortar": rng.choice("MSN"),
        "cement": rng.choice(("cement-lime", "masonry-cement")),
        "D_above": rng.choice((0, 0, 2000)),
    }
    d["magnifier"] = d["year"] >= 2016 and d["strength"] and not plain and rng.random() < 0.3
    d["parapet_wind"] = rng.choice((0, 1, 2)) * d["wind"] if d["parapet"] else 0
    d["e"] = min(d["e"], 2.5) if plain else d["e"]
    d["depth"] = rng.choice((0, 0, 0.55, 0.7)) * (d["block"] - 0.375) if d["bar"] and d["block"] > 6 else 0
    d["L_above"] = rng.choice((0, 500, 2500))
    return d


def a_column(rng):
    return loads(rng, 50) | {
        "b": rng.choice((11.625, 15.625, 23.625)),
        "t": rng.choice((11.625, 15.625, 23.625)),
        "h": 12 * rng.randint(8, 30),
        "bar": rng.randint(4, 9),
        "count": rng.choice((4, 4, 6, 8)),
        "cover": rng.choice((3, 3.8)),
        "density": 130 / 1728,
        "tie": rng.choice((0.25, 0.375)),
        "tie_spacing": rng.choice((8, 8, 16)),
        "loaded_width": 12 * rng.randint(2, 20),
    }


def common(d, suffix, unit):
    given = {
        "design_method": "strength" if d["strength"] else "allowable-stress",
        "unit_type": "clay-block" if d["clay"] else "concrete-block",
        "compressive_strength": f"{d['fm']} psi",
        "height": f"{d['h']} in",
        "load_eccentricity": f"{d['e']} in",
        "wind_pressure": f"{d['wind']} psi",
    }
    for key, name in (("D", "dead"), ("L", "imposed"), ("Lr", "roof_live"), ("S", "snow"), ("U", "uplift")):
        if d[key]:
            given[name + suffix] = f"{d[key]} {unit}"
    if d["s_ds"]:
        given |= {"short_period_acceleration": d["s_ds"], "importance_factor": 1}
    if d["bar"]:
        given |= {"bar_size": d["bar"], "steel_strength": f"{d['fy']} psi"}
    return given


def wall_inputs(d):
    given = common(d, "_load", "plf") | {
        "block_size": d["block"],
        "grouting": d["grouting"],
        "mortar": d["mortar"],
        "mortar_cement": d["cement"],
        "wall_weight": f"{d['weight']} psi",
        "parapet_height": f"{d['parapet']} in",
        "concentric_dead_load": f"{d['D_above']} plf",
    }
    if d["L_above"]:
        given["concentric_imposed_load"] = f"{d['L_above']} plf"
    if d["clay"]:
        given["face_shell_thickness"] = "1 in" if d["block"] == 6 else "1.25 in"
    if d["bar"]:
        given["steel_spacing"] = f"{d['s']} in"
    elif d["grouting"] == "partial":
        given["grout_spacing"] = f"{d['s']} in"
    if d["parapet_wind"]:
        given["parapet_wind_pressure"] = f"{d['parapet_wind']} psi"
    if d["depth"]:
        given |= {"bars_each_face": True, "effective_depth": f"{d['depth']} in"}
    if d["magnifier"]:
        given["second_order"] = "magnifier"
    return given


def column_inputs(d):
    given = common(d, "_point_load", "lb") | {
        "width": f"{d['b']} in",
        "depth": f"{d['t']} in",
        "effective_depth": f"{d['t'] - d['cover']} in",
        "bar_count": d["count"],
        "masonry_density": "130 pcf",
        "link_diameter": f"{d['tie']} in",
        "link_spacing": f"{d['tie_spacing']} in",
        "loaded_width": f"{d['loaded_width']} in",
    }
    return given
