"""The formats of the national cubes, and of a zone's value of information."""

from glossina.appraisal import descriptions
from glossina.files.cubes import CubeFormat

COUNTRY = CubeFormat("country", 1, descriptions.COUNTRY)
TOTALS = CubeFormat("totals", 1, descriptions.TOTALS)
INFORMATION = CubeFormat("information", 1, descriptions.INFORMATION)
