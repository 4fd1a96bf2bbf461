package org.hasten.features;

import java.util.List;

/** A named set of bundles, the libraries that they import from included, in starting order. */
record Feature(
    String name,
    String about,
    List<String> needs,
    List<String> startedBy,
    List<Artifact> bundles) {}
