"""The travelling salesman, symmetric and asymmetric, with the files and roundings of TSPLIB."""
