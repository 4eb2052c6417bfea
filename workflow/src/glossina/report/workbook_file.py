"""The result tables, gathered into one workbook."""

from pathlib import Path

from glossina.appraisal.stored_tables import read_result_table
from glossina.base.bundled import VERSION
from glossina.files.whole import written_whole
from glossina.report.job import TABLES, ReportJob
from glossina.report.words import gap_sentences, say, terms_sentence
from glossina.report.workbook import workbook


def write_workbook(job: ReportJob, results: Path) -> None:
    tables, language = {name: read_result_table(results, name) for name in TABLES}, job.settings.language
    notes = [
        *([say(language, "synthetic")] if job.synthetic else []),
        say(language, "sheet_basis", version=VERSION, price_year=job.price_year),
        terms_sentence(language, job.decision.model_dump()),
        *gap_sentences(language, tables["budget"].iloc[0].dropna().to_dict()),
    ]
    with written_whole(results / "report" / "tables.xlsx") as scratch:
        scratch.write_bytes(workbook({name: table for name, table in tables.items() if len(table)}, notes, language))
