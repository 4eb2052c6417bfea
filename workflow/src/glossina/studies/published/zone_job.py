"""The job of fitting, projecting and valuing one zone of a paper's tables."""

from glossina.base.job import Files, Job
from glossina.economics.job import ValueJob
from glossina.fitting.job import FitJob
from glossina.projection.job import ProjectJob


class PaperZoneJob(Job):
    work = "glossina.studies.published.zone_job:write_zone"
    compiles = True
    fit: FitJob
    project: ProjectJob
    value: ValueJob

    @property
    def needs_own_process(self) -> bool:
        return self.fit.needs_own_process


def write_zone(job: PaperZoneJob, files: Files) -> None:
    posteriors = tuple(files.outputs[0].with_name(f"posterior_{variant}.nc") for variant in job.fit.inputs.variants)
    projection = (files.outputs[0].with_name("projection.nc"),)
    job.fit.run(Files((), posteriors))
    job.project.run(Files(posteriors, projection))
    job.value.run(Files(projection, files.outputs))
