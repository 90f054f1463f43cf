"""The flowshop's compiled loops. They check no bounds, and any release may change them."""
