import logging

import pandas as pd
import pytest
import xarray as xr
from typer.testing import CliRunner

from glossina.cli.app import app


@pytest.fixture
def saved(tmp_path):
    def save(content, name="samples"):
        """Returns the path. A path stays as it is."""
        if isinstance(content, xr.Dataset):
            content.to_netcdf(tmp_path / name)
        elif isinstance(content, pd.DataFrame | str):
            text = content if isinstance(content, str) else content.to_csv(index=False)
            (tmp_path / name).write_text(text, encoding="utf-8")
        elif isinstance(content, bytes):
            (tmp_path / name).write_bytes(content)
        else:
            return content
        return tmp_path / name

    return save


@pytest.fixture
def decide(tmp_path, saved, caplog):
    def run(samples, *options, parameters=None):
        """The tables by name, and all that was `printed` or logged."""
        options += () if parameters is None else ("--parameters", saved(parameters, "parameters"))
        arguments = ["decide", saved(samples), "-o", tmp_path / "out", *options]
        caplog.clear()
        with caplog.at_level(logging.INFO, "glossina"):
            result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
        assert result.exit_code == 0, result.output
        tables = {
            path.stem: pd.read_csv(path, keep_default_na=False, na_values="") for path in (tmp_path / "out").iterdir()
        }
        return tables | {"printed": "\n".join([*caplog.messages, result.output])}

    return run
