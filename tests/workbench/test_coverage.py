RULES = """
inputs: {x: {title: X}}
rules:
  z:
    title: Z
    clause: "1"
    basis: derived
    cases:
      - {if: x > 10, formula: k}
      - {formula: x + 2, label: small}
  k: {~cite, table: {axes: [{by: x, match: band}], rows: [[over 10, 1]]}}
  v: {~cite, verify: z <= 100}
examples:
  - {source: Arithmetic, origin: calculated, inputs: {x: 3}, expect: {z: 5.00, v: 0.0500}}
"""
MORE = "  - {source: Arithmetic, origin: calculated, inputs: {x: 10.1}, expect: {z: 1.00}}\n"


def test_coverage_names_what_no_example_reaches(workshop, run):
    workshop.add(RULES)
    done = run("test", "base", "--coverage", "--library", workshop.folder)
    assert done.exit_code == 1
    assert "rules.yaml:12:9: No example takes branch 1 of 's.z'." in done.stdout
    assert "No example reaches the table 's.k'." in done.stdout
    assert "Reached: 2 of 2 rules, 1 of 2 branches, 0 of 1 tables." in done.stdout
    workshop.add(RULES + MORE)
    assert run("test", "base", "--coverage", "--library", workshop.folder).exit_code == 0


def test_mutation_names_the_change_that_no_example_notices(workshop, run):
    # Six mutations: >, 10, +, 2, <= and 100. Only an example just past 10 can notice the second.
    workshop.add(RULES)
    output = run("test", "base", "--mutate", "--library", workshop.folder).stdout
    assert "'x > 10' becomes 'x > 10.5'" in output
    assert "Caught: 5 of 6 mutations (83.3 %)." in output
    workshop.add(RULES + MORE)
    assert "Caught: 6 of 6" in run("test", "base", "--mutate", "--library", workshop.folder).stdout
