"""Text that is safe to print."""

import re

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """A name from a design file must not be able to move the cursor, recolour a terminal, or turn a number round."""
    return _CONTROL.sub(" ", text)
