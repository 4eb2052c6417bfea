from glossina.analysis.national_jobs import map_files, report_job
from glossina.report.job import TABLES, FiguresJob, PageJob, WorkbookJob


report: "captions/workflow.rst"


rule report:
    """One self-contained page, to explore the results and to send by e-mail."""
    input:
        "results/country.nc",
        "results/totals.nc",
        expand("results/tables/{name}.csv", name=["fits", "surveys", "information"]),
        RUN.checked(lambda: map_files(SETUP)),
        lambda wildcards: expand(
            "results/zones/{zone}/{cube}.nc", zone=plan().fitted, cube=["projection", "outcomes", "information"]
        ),
        lambda wildcards: [path for zone in plan().fitted for path in posteriors(zone)],
    output:
        report("results/report/index.html", caption="captions/page.rst", category="Report and tables"),
    log:
        "logs/report.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1000, minutes=30),
    params:
        job=RUN.job(lambda: report_job(plan(), PageJob)),
    shell:
        "glossina stage report {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule figures:
    """The main figures for a paper, as PNG and PDF."""
    input:
        "results/country.nc",
        "results/totals.nc",
        "results/budget.nc",
        RUN.checked(lambda: map_files(SETUP)),
        lambda wildcards: expand("results/zones/{zone}/{cube}.nc", zone=plan().fitted, cube=["outcomes", "information"]),
        lambda wildcards: [path for zone in plan().fitted for path in posteriors(zone)],
    output:
        report("results/figures/map.png", caption="captions/map.rst", category="Country"),
        report("results/figures/totals.png", caption="captions/totals.rst", category="Country"),
        report("results/figures/budget.png", caption="captions/budget.rst", category="Country"),
        expand("results/figures/{name}.pdf", name=["map", "totals", "budget"]),
        report(
            directory("results/figures/zones"),
            patterns=["{place}_{figure}.png"],
            caption="captions/zone.rst",
            category="Zones",
            labels={"zone": "{place}", "figure": "{figure}"},
        ),
    log:
        "logs/figures.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1000, minutes=15),
    params:
        job=RUN.job(lambda: report_job(plan(), FiguresJob)),
    shell:
        "glossina stage figures {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule workbook:
    """The tables as one Excel workbook."""
    input:
        expand("results/tables/{name}.csv", name=TABLES),
        after_extraction,
    output:
        report("results/report/tables.xlsx", caption="captions/workbook.rst", category="Report and tables"),
    log:
        "logs/workbook.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=600, minutes=5),
    params:
        job=RUN.job(lambda: report_job(plan(), WorkbookJob)),
    shell:
        "glossina stage workbook {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


TARGETS.extend([*rules.report.output, *rules.figures.output, *rules.workbook.output])
