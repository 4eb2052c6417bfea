"""The format of a posterior."""

from glossina.files.cubes import CubeFormat
from glossina.fitting import descriptions

POSTERIOR = CubeFormat("posterior", 1, descriptions.POSTERIOR)
