"""Check masonry designs against design codes that are written as YAML rules.

The names listed in `__all__` are the public interface. Everything else may change.
"""

from masonrules.code import Code, list_codes, load_code
from masonrules.design_file import check_file
from masonrules.errors import InputError, MasonRulesError, RuleError
from masonrules.result import Result
from masonrules.step import Step

__all__ = [
    "Code",
    "InputError",
    "MasonRulesError",
    "Result",
    "RuleError",
    "Step",
    "check_file",
    "list_codes",
    "load_code",
]
