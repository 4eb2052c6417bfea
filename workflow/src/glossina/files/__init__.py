"""Reads tables, maps and YAML as people save them, and writes whole files and cubes. Knows no disease."""
