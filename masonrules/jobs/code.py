"""An edition that an engineer can select."""

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from masonrules.edition.cache import load_edition
from masonrules.edition.library import Folders, Library
from masonrules.edition.model import Edition
from masonrules.edition.reading.located import merge_inputs, place_of
from masonrules.engine.given import Given
from masonrules.engine.program import Program
from masonrules.engine.trace import Trace
from masonrules.errors import InputError, quoted, suggest
from masonrules.jobs.confirmations.record import records_digest
from masonrules.jobs.links import from_results, links_in, resolved
from masonrules.jobs.masonry import Catalogue, expanded
from masonrules.jobs.result import Result

if TYPE_CHECKING:
    from masonrules.engine.arrays.results import Results
    from masonrules.jobs.confirmations.standing import Applied


class Code:
    """`id`, `title`, `checks` (name and title), `check` and `check_many`. Threads can share one."""

    def __init__(self, edition: Edition, digest: str = "", confirmations: "Applied | None" = None) -> None:
        self.edition = edition
        self.confirmations = confirmations
        self.digest = digest
        self.id = edition["id"]
        self.title = edition["layers"][-1]["title"]
        self.chain = [layer["id"] for layer in edition["layers"]]
        self.checks = {name: check["title"] for name, check in edition["checks"].items()}
        self._programs: dict[str, Program] = {}

    def __repr__(self) -> str:
        return f"<Code {self.id}: {', '.join(self.checks)}>"

    def program(self, name: str) -> Program:
        if name not in self._programs:
            if name not in self.checks:
                raise InputError(f"{self.id} has no check {quoted(name)}.{suggest(name, self.checks)}")
            own = self.confirmations
            checks, rules = (
                (own.checks, own.definitions) if own else (self.edition["checks"], self.edition["definitions"])
            )
            self._programs[name] = Program(self.id, checks[name], rules)
        return self._programs[name]

    def run(self, name: str, inputs: Mapping[str, Any]) -> Trace:
        """Evaluate as far as the inputs allow. Their mistakes are in the trace's `problems`."""
        if not isinstance(inputs, Mapping):
            raise InputError("The inputs must be a mapping of name to value, such as {'length': '4 m'}.")
        return Trace.of(Given(self.program(name), inputs))

    def check(self, name: str, inputs: Mapping[str, Any], *, strict: bool = False) -> Result:
        """Check one element. Inputs are as in a design file. Raises InputError with every mistake in them."""
        trace = self.run(name, inputs)
        # Links and named masonry are mistakes to the engine, so a design without any is spared the search for them.
        if trace.problems:
            written = merge_inputs({}, inputs)
            whole = expanded(written, written, trace.program, Catalogue({}, self.edition))
            if (links := links_in(whole, trace.program)) or whole is not written:
                trace = self.run(name, resolved(whole, links, from_results))
        return self.conclude(trace, strict=strict)

    def check_many(
        self,
        name: str,
        columns: Mapping[str, Any],
        *,
        steps: Iterable[str] = (),
        strict: bool = False,
        notes: bool = False,
        progress: Callable[[int, int], None] | None = None,
    ) -> "Results":
        """Check a row for each element, on arrays.

        A column is one value for every row, a list or an array. Its unit stands in its name, as `"length [m]"`, or in
        its cells. `"leaves.2.thickness"` names an input of a list's item. None, "" and a masked cell mean not given.
        A mistake in a row is that row's error, and a mistake in a column raises InputError.

        `steps` names the values to keep, `notes` keeps each row's warnings and assumptions, and `progress` is called
        with the rows done and their total.
        """
        from masonrules.engine.arrays.batch import Batch
        from masonrules.engine.arrays.columns import flattened

        program = self.program(name)
        named = list(flattened(program, columns))
        return Batch(program, named, self.conclude, steps=steps, strict=strict, notes=notes, progress=progress).run()

    def conclude(self, trace: Trace, *, strict: bool = False, name: str = "", pinned: str = "") -> Result:
        if trace.problems:
            raise InputError(trace.refusal())
        result = Result(trace, name, self.title, pinned)
        if strict and result.unconfirmed:
            listed = "".join(f"\n  {rule}" for rule in result.unconfirmed)
            raise InputError(
                "Strict checking refuses this calculation, as it rests on unconfirmed rules. Supply those values, or "
                f"confirm the rules against the printed standard with `masonrules confirm`:{listed}"
                + "".join(f"\n{caution}" for caution in trace.program.cautions),
                place_of(trace.given.inputs),
            )
        return result


def open_code(code_id: str, library: Library) -> Code:
    edition, digest = load_edition(code_id, library)
    if not (recorded := records_digest(edition, library)):
        return Code(edition, digest)
    from masonrules.jobs.confirmations.standing import apply_confirmations

    return Code(edition, digest + recorded, apply_confirmations(edition, library))


def load_code(id: str, library: Folders = ()) -> Code:
    """Load an edition, from the shipped rules or from the folders in `library`."""
    return open_code(id, Library(library))


def list_codes(library: Folders = ()) -> list[str]:
    return Library(library).code_ids()
