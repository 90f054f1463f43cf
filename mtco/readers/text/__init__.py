"""Text files: bytes to text, and text to a grid."""
