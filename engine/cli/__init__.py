"""The command line. Exit status: 0 all OK, 1 any NG or unsolved, 2 input refused, 3 broken."""
