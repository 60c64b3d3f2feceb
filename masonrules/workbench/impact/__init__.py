"""What a change of edition does to a set of designs."""
