"""The record of a calculation: expressions, checks, tables and figures."""
