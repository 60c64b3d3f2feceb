"""The workloads on other engines. Each function gives None where its engine is not installed."""

import json
from importlib.util import find_spec

import numpy as np


def zen_engine(workload):
    """One case with its trace. One expression node is the quickest graph: further nodes each copy their input."""
    if not find_spec("zen"):
        return None
    import zen

    listed = [{"id": key, "key": key, "value": text} for key, text in workload.expressions.items()]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "rules", "name": "rules", "type": "expressionNode", "content": {"expressions": listed}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": end, "sourceId": start, "targetId": end} for start, end in (("in", "rules"), ("rules", "out"))]
    content = zen.ZenDecisionContent(json.dumps({"nodes": nodes, "edges": edges}))
    decision = zen.ZenEngine().create_decision(content)
    return lambda case: decision.evaluate(case, {"trace": True})["result"].get("utilisation")


def openfisca(workload, sample):
    """Many cases. Each NumPy step is a variable, and the system is built once. It holds numbers in single precision."""
    if not find_spec("openfisca_core"):
        return None
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit, period
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    element = build_entity("element", "elements", "An element", is_person=True)
    system, year = TaxBenefitSystem([element]), period("2024")

    def formula_of(function, needs):
        return lambda elements, when: function(*[elements(need, when) for need in needs])

    values = workload.steps.run(sample)
    for name, value in values.items():
        kind = int if np.issubdtype(value.dtype, np.integer) else float
        members = {"value_type": kind, "entity": element, "definition_period": DateUnit.YEAR}
        if name in workload.steps:
            members["formula"] = formula_of(*workload.steps[name])
        system.add_variable(type(name, (Variable,), members))

    def run(columns):
        simulation = SimulationBuilder().build_default_simulation(system, len(next(iter(columns.values()))))
        for name, column in columns.items():
            simulation.set_input(name, year, column)
        for name in workload.steps:
            found = simulation.calculate(name, year)
        return found

    return run
