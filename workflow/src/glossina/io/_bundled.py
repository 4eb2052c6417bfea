"""Where the workflow and its data are: inside an installed package, or around a checkout's source."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
ROOT = PACKAGE / "_bundled" if (PACKAGE / "_bundled").is_dir() else PACKAGE.parents[2]

DEFAULTS = ROOT / "resources" / "defaults"
ZONES = ROOT / "resources" / "zones.csv"
EXAMPLE_ANNUAL = ROOT / "resources" / "example" / "synthetic_annual.csv"
PUBLISHED = ROOT / "resources" / "published"
PROFILES = ROOT / "workflow" / "profiles"
PRESETS = ROOT / "config" / "presets"
