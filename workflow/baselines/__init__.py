"""Multi-task algorithms from the literature. They are plug-ins like a user's, on the public core alone."""
