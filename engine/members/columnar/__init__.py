"""The columnar foundation (Kimura et al.): one beam on six kinds of spring. Units kN, m."""
