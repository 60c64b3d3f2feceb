"""Check masonry designs against design codes that are written as YAML rules.

The names listed in `__all__` are the public interface. Everything else may change.
"""

from masonrules.engine.step import Step
from masonrules.errors import InputError, MasonRulesError, RuleError
from masonrules.jobs.code import Code, list_codes, load_code
from masonrules.jobs.design_file import check_file
from masonrules.jobs.result import Result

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
