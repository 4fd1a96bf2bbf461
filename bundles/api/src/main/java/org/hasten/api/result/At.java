package org.hasten.api.result;

/** A prediction at a probability or a time. */
public record At<T>(double at, T value) {}
