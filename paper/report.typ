= draft
