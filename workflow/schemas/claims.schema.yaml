$schema: https://json-schema.org/draft/2020-12/schema
description: config/claims.yaml
type: object
required: [claims, convergence, extensions]
additionalProperties:
  type: array
  minItems: 1
  items:
    type: object
    additionalProperties: false
    required: [claim, checks]
    properties:
      claim: &text {type: string, pattern: "^[^\\x00-\\x1f\"]+\\Z"}
      checks:
        type: array
        minItems: 1
        items:
          type: object
          additionalProperties: false
          required: [what, of, within]
          properties:
            what: *text
            paper: *text
            of: &place {type: array, items: *text, minItems: 3, maxItems: 3}
            over: *place
            within: {type: array, items: {type: number}, minItems: 2, maxItems: 2}
            or_interval: {type: boolean}
