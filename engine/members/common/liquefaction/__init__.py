"""The judgement of liquefaction, which pile and columnar foundations share."""
