"""What the rules need to know of the experiments that a command asks for."""
