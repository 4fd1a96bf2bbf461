package org.hasten.api.result;

/** A prediction for a test level or a failure mode. */
public record Named<T>(String name, T value) {}
