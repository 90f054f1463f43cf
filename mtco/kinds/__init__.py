"""Kinds of problem beside the flowshop, written against the core as your own would be."""
