rule plan:
    output:
        RESULTS / "{sweep}/plan.tsv",
    log:
        LOGS / "{sweep}/plan.log",
    priority: 2
    localrule: True
    conda:
        ENVIRONMENT
    params:
        text=lambda wildcards: tsv(PLAN.sweeps[wildcards.sweep].rows),
    shell:
        "save {output:q} printf %s {params.text:q} 2> {log:q}"


rule reduce_runs:
    input:
        runs=made_from("{sweep}/{table}.tsv"),
        plan=RESULTS / "{sweep}/plan.tsv",
        program=REDUCER,
    output:
        RESULTS / "{sweep}/{table}.tsv",
    log:
        LOGS / "{sweep}/{table}.log",
    wildcard_constraints:
        table="|".join(FROM_RUNS),
    priority: 2
    conda:
        ENVIRONMENT
    params:
        folder=lambda wildcards, input: Path(input.plan).parents[2] / "runs",
    shell:
        "save {output:q} {input.program:q} {wildcards.table} {input.plan:q} {params.folder:q} 2> {log:q}"


rule reduce_rows:
    input:
        rows=RESULTS / "{sweep}/runs.tsv",
        program=REDUCER,
    output:
        RESULTS / "{sweep}/{table}.tsv",
    log:
        LOGS / "{sweep}/{table}.log",
    wildcard_constraints:
        table="|".join(FROM_ROWS),
    priority: 2
    conda:
        ENVIRONMENT
    shell:
        "save {output:q} {input.program:q} {wildcards.table} {input.rows:q} 2> {log:q}"


rule reduce_view:
    input:
        run=lambda wildcards: CATALOGUE.viewed_run(wildcards.name),
        program=REDUCER,
    output:
        RESULTS / "views/{name}/{table}.tsv",
    log:
        LOGS / "views/{name}/{table}.log",
    wildcard_constraints:
        table="|".join(FROM_RUNS),
    conda:
        ENVIRONMENT
    shell:
        "save {output:q} {input.program:q} {wildcards.table} {input.run:q} 2> {log:q}"


rule theory:
    input:
        REDUCER,
    output:
        RESULTS / "theory/{name}.tsv",
    log:
        LOGS / "theory/{name}.log",
    priority: 2
    conda:
        ENVIRONMENT
    shell:
        "save {output:q} {input:q} {wildcards.name} 2> {log:q}"


rule verdicts:
    input:
        tables=made_from("{name}.tsv"),
        program=REDUCER,
    output:
        RESULTS / "{name}.tsv",
    log:
        LOGS / "{name}.log",
    wildcard_constraints:
        name="|".join(CATALOGUE.checks),
    conda:
        ENVIRONMENT
    params:
        checks=lambda wildcards: tsv(CATALOGUE.checks[wildcards.name]),
        folder=lambda wildcards, output: Path(output[0]).parent,
    shell:
        "save {output:q} {input.program:q} claims <(printf %s {params.checks:q}) {params.folder:q} 2> {log:q}"
