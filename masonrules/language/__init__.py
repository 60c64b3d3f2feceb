"""What a rule file can say, as typed values: units, quantities, formulas, functions and rule bodies."""
