from glossina.analysis.national_jobs import map_files, report_job
from glossina.analysis.zone_report_jobs import figure_zones, zone_figures_job, zone_page_job
from glossina.report.job import FIGURES, TABLES, FigureJob, PageJob, WorkbookJob, WorstZoneFiguresJob

ZONE_FIGURES = ["fit", "projection", "decision"]


report: "captions/workflow.rst"


rule zone_page:
    """A zone's piece of the report."""
    input:
        expand("results/zones/{{zone}}/{cube}.nc", cube=["projection", "outcomes", "information"]),
        lambda wildcards: posteriors(wildcards.zone),
    output:
        "results/zones/{zone}/page.json.gz",
    log:
        "logs/zone_page/{zone}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=600, minutes=2),
    params:
        job=RUN.job(lambda zone: zone_page_job(plan(), zone)),
    shell:
        "glossina stage zone_page {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule report:
    """One self-contained page, to explore the results and to send by e-mail."""
    input:
        "results/country.nc",
        "results/totals.nc",
        expand("results/tables/{name}.csv", name=["recommendations", "status", "fits", "surveys", "information"]),
        RUN.checked(lambda: map_files(SETUP)),
        lambda wildcards: expand("results/zones/{zone}/page.json.gz", zone=plan().fitted),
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
    """One of the country's figures for a paper, as PNG and PDF."""
    input:
        lambda wildcards: expand("results/{cube}.nc", cube=["country", *FIGURES[wildcards.figure]]),
        RUN.checked(lambda: map_files(SETUP)),
        after_extraction,
    output:
        report("results/figures/{figure}.png", caption="captions/country.rst", category="Country"),
        "results/figures/{figure}.pdf",
    log:
        "logs/figures/{figure}.log",
    wildcard_constraints:
        figure="|".join(FIGURES),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1000, minutes=15),
    params:
        job=RUN.job(lambda figure: report_job(plan(), FigureJob, figure=figure)),
    shell:
        "glossina stage figures {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


if SETUP.config.national.report.figure_zones is None:

    rule worst_zone_figures:
        """The figures of the zone with the most DALYs. They need no totals, so they are drawn meanwhile."""
        input:
            "results/country.nc",
            lambda wildcards: expand(
                "results/zones/{zone}/{cube}.nc", zone=plan().fitted, cube=["outcomes", "information"]
            ),
            lambda wildcards: [path for zone in plan().fitted for path in posteriors(zone)],
        output:
            report(
                directory("results/figures/zones"),
                patterns=["{place}_{figure}.png"],
                caption="captions/zone.rst",
                category="Zones",
                labels={"zone": "{place}", "figure": "{figure}"},
            ),
        log:
            "logs/worst_zone_figures.log",
        conda:
            ENVIRONMENT
        threads: 1
        resources:
            **needs(mem_mb=800, minutes=5),
        params:
            job=RUN.job(lambda: report_job(plan(), WorstZoneFiguresJob)),
        shell:
            "glossina stage worst_zone_figures {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"

    TARGETS.extend(rules.worst_zone_figures.output)

else:

    rule zone_figures:
        """A zone's figures for a paper, as PNG and PDF."""
        input:
            expand("results/zones/{{zone}}/{cube}.nc", cube=["outcomes", "information"]),
            lambda wildcards: posteriors(wildcards.zone),
        output:
            [
                report(
                    f"results/figures/zones/{{zone}}_{name}.png",
                    caption="captions/zone.rst",
                    category="Zones",
                    labels={"zone": "{zone}", "figure": name},
                )
                for name in ZONE_FIGURES
            ],
            expand("results/figures/zones/{{zone}}_{name}.pdf", name=ZONE_FIGURES),
        log:
            "logs/zone_figures/{zone}.log",
        conda:
            ENVIRONMENT
        threads: 1
        resources:
            **needs(mem_mb=800, minutes=3),
        params:
            job=RUN.job(lambda zone: zone_figures_job(plan())),
        shell:
            "glossina stage zone_figures {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"

    TARGETS.append(lambda wildcards: expand(rules.zone_figures.output, zone=figure_zones(plan())))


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


TARGETS.extend([*rules.report.output, *expand(rules.figures.output, figure=FIGURES), *rules.workbook.output])
