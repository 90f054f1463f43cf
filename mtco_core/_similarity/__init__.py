"""How alike two problems, or two orders, are (§5, §7 and Appendix I)."""
