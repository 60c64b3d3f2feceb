"""What an office has compared with the printed standard, and what that makes of an edition's rules."""
