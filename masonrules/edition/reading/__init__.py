"""Reading users' files, with the position of every value kept."""
