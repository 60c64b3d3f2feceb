import pytest

from masonrules.jobs.sizing import size_design
from tests.jobs.sizing.benches import work


@pytest.fixture
def size(workshop):
    return lambda *arguments, **options: work(workshop, size_design, *arguments, **options)[0]
