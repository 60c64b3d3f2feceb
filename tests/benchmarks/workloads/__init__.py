"""What the speed benchmark times: each calculation as rules, in NumPy, and for the peers."""
