# A run is named by the hash of its parameters. Its checkpoint is no declared output, because
# Snakemake would delete it before running the job again.


rule store_cells:
    input:
        lambda wildcards: ancient(PLAN.inputs[wildcards.run]),
    output:
        RESULTS / "inputs/{run}.csv",
    log:
        LOGS / "inputs/{run}.log",
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        "save {output:q} cat -- {input:q} 2> {log:q}"


rule burn_in:
    input:
        cells=table_of_cells(PLAN.burn_ins),
        program=SIMULATOR,
    output:
        state=RESULTS / "burn_ins/{run}.nc",
        parameters=RESULTS / "burn_ins/{run}.yaml",
    log:
        LOGS / "burn_ins/{run}.log",
    priority: lambda wildcards: CATALOGUE.is_for_figures(f"burn_ins/{wildcards.run}.nc")
    conda:
        ENVIRONMENT
    threads: threads_for(PLAN.burn_ins)
    resources:
        mem_mb=memory_for(PLAN.burn_ins),
        runtime=minutes_for(PLAN.burn_ins),
    params:
        text=lambda wildcards: as_file(PLAN.burn_ins[wildcards.run]),
    shell:
        """
        save {output.parameters:q} printf %s {params.text:q}
        {input.program:q} run {output.parameters:q} --threads {threads} \
            --out {output.state:q}.run --checkpoint {output.state:q}.resume 2>&1 | tee -a {log:q}
        rm -f {output.state:q}.run {output.state:q}.run.meta.yaml
        mv {output.state:q}.resume {output.state:q}
        """


rule simulate:
    input:
        cells=table_of_cells(PLAN.runs),
        start=start_of,
        program=SIMULATOR,
    output:
        run=RESULTS / "runs/{run}.nc",
        parameters=RESULTS / "runs/{run}.yaml",
    log:
        LOGS / "runs/{run}.log",
    priority: lambda wildcards: CATALOGUE.is_for_figures(f"runs/{wildcards.run}.nc")
    conda:
        ENVIRONMENT
    threads: threads_for(PLAN.runs)
    resources:
        mem_mb=memory_for(PLAN.runs),
        runtime=minutes_for(PLAN.runs),
    params:
        text=lambda wildcards: as_file(PLAN.runs[wildcards.run]),
        branch=lambda wildcards, input: ["--from", *input.start] if input.start else [],
    shell:
        """
        save {output.parameters:q} printf %s {params.text:q}
        {input.program:q} run {output.parameters:q} {params.branch:q} --threads {threads} \
            --out {output.run:q} --checkpoint {output.run:q}.resume 2>&1 | tee -a {log:q}
        rm -f {output.run:q}.resume
        """
