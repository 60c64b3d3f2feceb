"""The house of the tutorial, as one job."""

import pytest

from masonrules import check_file

UNDER_THE_ROOF = {"Front wall", "Rear wall"}  # uplift also takes weight off these
FEELS_WIND = {"Site wind", "Wind post", "Garden wind", "Garden wall"}


def outcomes(path):
    return {result.name: result for result in check_file(path)}


def test_it_passes_and_a_faster_wind_reaches_only_what_stands_in_it(examples, tmp_path):
    text = (examples / "house.yaml").read_text(encoding="utf-8")
    (tmp_path / "windy.yaml").write_text(text.replace("wind_speed: 21.5 m/s", "wind_speed: 26 m/s"), encoding="utf-8")
    calm, windy = outcomes(examples / "house.yaml"), outcomes(tmp_path / "windy.yaml")
    assert {result.verdict for result in calm.values()} == {"pass"}
    for name, result in calm.items():
        before, after = (
            each["w_net"].value if each.check == "wind" else each.utilisation for each in (result, windy[name])
        )
        if name in UNDER_THE_ROOF:
            assert after / before >= (26 / 21.5) ** 2 * (1 - 1e-6), name
            continue
        # Pressure goes with the square of the speed, and wind governs each element that feels it.
        assert after / before == pytest.approx((26 / 21.5) ** 2 if name in FEELS_WIND else 1, rel=1e-6), name
    assert windy["Front wall"].verdict == windy["Wind post"].verdict == "fail"

    # Over 3.3 m: 0.3 m of wall at 19 x 0.1, the lintel's 0.2 kN/m, and 3.2 m of floor. Half goes to each end.
    dead, imposed = (0.57 + 0.2 + 0.6 * 3.2) * 3.3 / 2, 1.5 * 3.2 * 3.3 / 2
    assert calm["Padstone"]["N_Edc[6.10 imposed leading]"].value == pytest.approx(1.35 * dead + 1.5 * imposed)

    # The pier takes half the clear span and its own 0.44 m.
    taken = {entry.name: entry.value for entry in calm["Pier"].inputs}
    assert taken["dead_point_load"] == pytest.approx((0.57 + 0.6 * 3.2) * 1.94 + 0.2 * 3.3 / 2)
    assert taken["imposed_point_load"] == pytest.approx(1.5 * 3.2 * 1.94)
