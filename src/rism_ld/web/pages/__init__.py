"""The pages: an entity, lists of entities, and the catalogue as a whole."""
