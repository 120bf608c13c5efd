"""Forms, tables, plots and drawings that every tab is made of."""
