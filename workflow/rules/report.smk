from glossina.io._report_jobs import TABLES, check_figure_zones, figures_job, map_files, report_job, workbook_job

check_figure_zones(SETUP)


report: "captions/workflow.rst"


rule report:
    """One self-contained page, to explore the results and to send by e-mail."""
    input:
        "results/country.nc",
        "results/totals.nc",
        expand("results/tables/{name}.csv", name=["fits", "elimination", "surveys", "information"]),
        map_files(SETUP),
        lambda wildcards: expand(
            "results/zones/{zone}/{cube}.nc", zone=analysis().fitted, cube=["projection", "outcomes", "information"]
        ),
        lambda wildcards: [path for zone in analysis().fitted for path in posteriors(zone)],
    output:
        report("results/report/index.html", caption="captions/page.rst", category="Report and tables"),
    log:
        "logs/report.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: report_job(analysis()).model_dump_json(),
    shell:
        "glossina stage report results <<< {params.job:q} > {log:q} 2>&1"


rule figures:
    """The main figures for a paper, as PNG and PDF."""
    input:
        "results/country.nc",
        "results/totals.nc",
        "results/budget.nc",
        map_files(SETUP),
        lambda wildcards: expand(
            "results/zones/{zone}/{cube}.nc", zone=analysis().fitted, cube=["outcomes", "information"]
        ),
        lambda wildcards: [path for zone in analysis().fitted for path in posteriors(zone)],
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
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: figures_job(analysis()).model_dump_json(),
    shell:
        "glossina stage figures results <<< {params.job:q} > {log:q} 2>&1"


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
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: workbook_job(analysis()).model_dump_json(),
    shell:
        "glossina stage workbook results <<< {params.job:q} > {log:q} 2>&1"


TARGETS.extend([*rules.report.output, *rules.figures.output, *rules.workbook.output])
