rule provenance:
    output:
        RESULTS / "provenance.tsv",
    log:
        LOGS / "provenance.log",
    priority: 2
    localrule: True
    conda:
        ENVIRONMENT
    params:
        text=lambda wildcards: tsv(CATALOGUE.provenance()),
    shell:
        "save {output:q} printf %s {params.text:q} 2> {log:q}"


rule checksums:
    input:
        made_from("{target}SHA256SUMS"),
    output:
        RESULTS / "{target}SHA256SUMS",
    log:
        LOGS / "{target}SHA256SUMS.log",
    wildcard_constraints:
        target=r"(\w+\.)?",
    priority: 2
    localrule: True
    conda:
        ENVIRONMENT
    params:
        names=lambda wildcards: CATALOGUE.sources(f"{wildcards.target}SHA256SUMS"),
    shell:
        'echo {params.names:q} | save {output:q} env -C "$(dirname {output:q})" xargs -r sha256sum 2> {log:q}'


rule audit:
    """Compare what is there with the committed checksums. It has no inputs, so it makes nothing."""
    log:
        LOGS / "audit.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        command=script_with_config("audit"),
    shell:
        "{params.command:q} {log:q}"


rule bless:
    """Make everything, and take it as the new reference."""
    input:
        listed_in(*CHECKSUM_FILES),
    log:
        LOGS / "bless.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        command=script_with_config("bless"),
    shell:
        "{params.command:q} {log:q}"
