"""Where the workflow and its data are: inside an installed package, or around a checkout's source."""

from pathlib import Path

VERSION = "0.1.0"
WORKERS_VARIABLE = "GLOSSINA_WORKERS"
"""Names the folder where a local run's workers meet its jobs. Set to nothing, each job has its own process."""
PACKAGE = Path(__file__).resolve().parents[1]
ROOT = PACKAGE / "_bundled" if (PACKAGE / "_bundled").is_dir() else PACKAGE.parents[2]

DEFAULTS = ROOT / "resources" / "defaults"
ZONES = ROOT / "resources" / "zones.csv"
EXAMPLE_ANNUAL = ROOT / "resources" / "example" / "synthetic_annual.csv"
PUBLISHED = ROOT / "resources" / "published"
PROFILES = ROOT / "workflow" / "profiles"
PRESETS = ROOT / "config" / "presets"


def in_studies(name: str) -> dict[str, Path]:
    """The file of this name in each study that has one."""
    return {path.parent.name: path for path in sorted(PACKAGE.glob(f"studies/*/{name}"))}
