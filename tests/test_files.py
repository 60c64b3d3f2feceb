import pytest

from masonrules import InputError
from masonrules.files import replacing, write_whole


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path):
    path = tmp_path / "out.txt"
    path.write_text("old")
    with pytest.raises(RuntimeError), replacing(path) as temporary:
        temporary.write_text("half")
        raise RuntimeError
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("out.txt", "old")]


def test_an_input_is_not_written_over_through_a_link(tmp_path):
    source = tmp_path / "design.yaml"
    source.write_text("design")
    (tmp_path / "link").symlink_to(source)
    with pytest.raises(InputError, match="input file"):
        write_whole(tmp_path / "link", "result", [source])
    assert source.read_text() == "design"


def test_a_missing_folder_is_a_clear_error(tmp_path):
    with pytest.raises(InputError, match="Cannot write"):
        write_whole(tmp_path / "nowhere" / "out.txt", "result")
