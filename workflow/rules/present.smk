# gnuplot gets names only as arguments and labels only as data, so it executes neither.


rule figure:
    input:
        tables=made_from("figures/{name}.svg"),
        script=source("figures/{name}.gp"),
        shared=sources("figures/shared/*.gp"),
    output:
        report(
            RESULTS / "figures/{name}.svg",
            category="Figures",
            labels={"figure": "{name}"},
        ),
    log:
        LOGS / "figures/{name}.log",
    priority: 2
    conda:
        ENVIRONMENT
    shell:
        'GNUPLOT_LIB="$(dirname {input.script:q})" save {output:q} gnuplot -d -c {input.script:q} {input.tables:q} 2> {log:q}'


use rule figure as view with:
    input:
        tables=made_from("views/{name}/{picture}.{format}"),
        script=source("figures/{picture}.gp"),
        shared=sources("figures/shared/*.gp"),
    output:
        RESULTS / "views/{name}/{picture,overview|section}.{format,svg|gif}",
    log:
        LOGS / "views/{name}/{picture}.{format}.log",


rule sweep_plot:
    input:
        summary=RESULTS / "{sweep}/summary.tsv",
        script=source("figures/sweep.gp"),
        shared=sources("figures/shared/*.gp"),
    output:
        report(
            RESULTS / "{sweep}/plot.svg",
            category="Sweeps",
            labels={"sweep": "{sweep}"},
        ),
    log:
        LOGS / "{sweep}/plot.log",
    conda:
        ENVIRONMENT
    params:
        arguments=lambda wildcards: PLAN.sweeps[wildcards.sweep].plot_arguments,
    shell:
        'GNUPLOT_LIB="$(dirname {input.script:q})" save {output:q} gnuplot -d -c {input.script:q} {input.summary:q} {params.arguments:q} 2> {log:q}'


rule article:
    input:
        data=made_from("{name}.pdf"),
        text=sources("paper/*.typ"),
        script=source("workflow/scripts/typeset.py"),
    output:
        report(RESULTS / "{name}.pdf", category="Report", labels={"file": "{name}"}),
    log:
        LOGS / "{name}.log",
    wildcard_constraints:
        name="report|report_extended",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        python=sys.executable,
    shell:
        "{params.python:q} {input.script:q} {output:q} 2> {log:q}"
